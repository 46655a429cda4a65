from .common import LessonTests


class TestLesson(LessonTests):
    number = 3
    wrong = {
        "3.1": "def weight_for(price): return 1 / (1 + price)",
        "3.2": "def tipping_weight(a, b): return (a[1] - b[1]) / (b[0] - a[0])",
        "3.3": "def chebyshev(p, w, ideal): return sum(k * (x - i) for k, x, i in zip(w, p, ideal))",
    }

    def test_the_claims_in_the_prose(self, lesson):
        raw = [lesson.winner(lesson.raw(w)).tardiness for w in lesson.eleven]
        assert raw == [21] * 10 + [12]
        assert {tardiness for tardiness, _ in lesson.winners} == {12, 14, 19, 21}
        assert len({lesson.winner(lesson.scaled(w)) for w in lesson.eleven}) == 4
        w, v = lesson.scaled(0.42)
        corner = min(
            lesson.front, key=lambda s: max(w * (s.tardiness - 12), v * (2551 - s.savings))
        )
        assert corner.tardiness == 17
        assert 17 in {schedule.tardiness for schedule in lesson.front}
        assert [lesson.winner(lesson.raw(w)).tardiness for w in (0.93, 0.94)] == [21, 19]
