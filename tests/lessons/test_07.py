from pasa_lib import non_dominated, share_found

from .common import LessonTests


class TestLesson(LessonTests):
    number = 7
    wrong = {
        "7.1": "def due_date_range(p, tf, rdd): return sum(p) * (1 - tf - rdd), sum(p) * (1 - tf + rdd)",
        "7.2": "def intruders(table): return [(n, *p) for n, ps in table.items() for p in ps if any(dominates(q, p) for q in ps)]",
        "7.3": "def fraction_found(front, true): return len(front) / len(true)",
    }

    def test_the_claims_in_the_prose(self, lesson):
        means = {size: (in_t, in_c) for size, in_t, _, in_c, _ in lesson.summary}
        assert all(means[size] == (0, 0) for size in (5, 6, 7, 8)) and 0 < max(means[10]) < 5
        assert lesson.deviations(lesson.found[27], lesson.exact[27]) == (0, 0)
        assert share_found(lesson.found[27], lesson.exact[27]) == 1 / len(lesson.exact[27])
        shares = {n: share_found(lesson.found[n], lesson.exact[n]) for n in range(21, 31)}
        assert [n for n in shares if shares[n] == 1] == [22]
        assert max(shares[n] for n in range(26, 31)) <= 1 / 3
        spread = lesson.in_t + lesson.in_c
        assert min(spread) == 0 and 2 < max(spread) < 6

    def test_the_published_table_has_exactly_two_dominated_points(self, lesson):
        assert [len(pairs) for pairs in lesson.table_2.values()] == [3, 4, 7, 8, 15, 12]
        dropped = set()
        for problem, pairs in lesson.table_2.items():
            kept = non_dominated([(t, -c) for t, c in pairs])
            dropped |= {(problem, t, c) for t, c in pairs if (t, -c) not in kept}
        assert dropped == {(16, 34, 20439.54), (22, 76, 13909.94)}

    def test_due_dates_shape_the_front_as_described(self, lesson):
        def points(tf, rdd):
            return len(lesson.draw_generator(tf, rdd).axes[1].lines[0].get_xdata())

        assert points(0, 0) == 1 and points(0, 0.4) < points(0.6, 0.4) and points(0, 1) > 1
