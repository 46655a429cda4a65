from math import factorial

from .common import LessonTests


class TestLesson(LessonTests):
    number = 2
    wrong = {
        "2.1": "def compare(a, b): return 'first' if dominates(a, b) else 'second'",
        "2.2": "def sweep(points): return [p for p in sorted(points) if all(p[1] <= q[1] for q in points if q < p)]",
        "2.3": "def layers(points): return [non_dominated(points)]",
    }

    def test_the_claims_in_the_prose(self, lesson):
        points = {schedule.point for schedule in lesson.front}
        assert len(points) == 8
        assert points.isdisjoint([lesson.due_date, lesson.kitchen, lesson.material])
        assert 15 not in {tardiness for tardiness, _ in points}
        assert lesson.draw_dominance(14, 2000).axes[0].lines[0].get_label() == "0 beat it"
        assert factorial(23) < 13.8e9 * lesson.year * 1e6 < factorial(24)
