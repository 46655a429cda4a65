from statistics import fmean

from pasa_lib import Schedule

from .common import LessonTests


class TestLesson(LessonTests):
    number = 11
    wrong = {
        "11.1": "def tetrahedron(parts): return [(*w, 0) for w in triangle(parts)]",
        "11.2": "def my_objectives(order): return (*point_of(shop, order), 2)",
    }

    def test_the_claims_in_the_prose(self, lesson):
        assert min(lesson.worst_delay(lesson.shop, s.order) for s in lesson.old_front) == 8
        assert len(lesson.true_points) == 27 and len(lesson.triangle(10)) == 66
        assert min(point[1] for point in lesson.true_points if point[2] <= 5) == -1669
        assert min(len(set(lesson.true_points) & set(run)) for run in lesson.runs) >= 25
        two, three = (fmean(lesson.sizes[f"30 jobs, {k}"]) for k in ("two objectives", "three"))
        assert three > 2 * two
        assert (Schedule(lesson.shop, [1, 2, 7, 4, 3, 5, 6, 0]).to_pandas()["late"] == 0).sum() == 7
        assert sum(row[-1] for row in lesson.rows) > 0

    def test_the_three_objective_archive_equals_brute_force(self, lesson):
        points = set(lesson.order_at)
        brute = {
            p
            for p in points
            if not any(q != p and all(a <= b for a, b in zip(q, p)) for q in points)
        }
        settings = lesson.repaired(lesson.objectives, 8, lesson.triangle(4))
        found = lesson.anneal(lesson.objectives, 8, settings, seed=0).archive.members
        assert set(found) == brute == set(lesson.true_points)
        assert all(lesson.objectives(order) == point for point, order in found.items())
