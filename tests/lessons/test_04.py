from .common import LessonTests


class TestLesson(LessonTests):
    number = 4
    wrong = {
        "4.1": "def outcome(members, p): return 'reject' if any(no_worse(m, p) for m in members) else 'insert'",
        "4.2": """
            def merge(first, second):
                for point, order in second.members.items():
                    first.add(point, order)
                return first
        """,
        "4.3": "def turned_away(members, p): return no_worse(members[bisect_right(members, p) - 1], p)",
    }

    def test_the_claims_in_the_prose(self, lesson):
        titles = " ".join(lesson.draw_arrival(n).axes[0].get_title() for n in range(1, 31))
        assert all(word in titles for word in (": insert", "evict 2", "reject", "a tie"))
        assert max(sizes[-1] for sizes in lesson.histories) <= 10
