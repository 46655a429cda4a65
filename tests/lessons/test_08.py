from itertools import permutations
from statistics import fmean, median

from pasa_lib import hypervolume

from .common import LessonTests


class TestLesson(LessonTests):
    number = 8
    wrong = {
        "8.1": "def area(points, r): return sum((r[0] - x) * (r[1] - y) for x, y in points)",
        "8.2": "def final_ratio_for(start, end): return end / start",
        "8.3": "def least_tardiness(shop): return point_of(shop, sorted(range(len(shop)), key=lambda j: shop.due[j]))[0]",
    }

    def test_the_claims_in_the_prose(self, lesson):
        for size in (9, 12, 15):
            ours, walk = (lesson.results[f"{size} jobs, {name}"] for name in lesson.methods)
            for runs in (ours, walk):
                share = fmean(run[0] for run in runs)
                assert share > 50 if size == 9 else share == 0
            volumes = [run[1] for run in ours]
            edge = fmean(volumes) - fmean(run[1] for run in walk)
            assert abs(edge) < max(volumes) - min(volumes)
        assert lesson.states[frozenset({0, 1, 3}), 3] == [(0, -680)]
        assert lesson.non_dominated(lesson.everything) == [s.point for s in lesson.true_front]
        assert fmean(level.acceptance for level in lesson.trace) > 0.95
        assert min(level.acceptance for level in lesson.trace[-149:]) > 0.98

    def test_several_orders_usually_reach_each_end(self, lesson):
        counts = []
        for seed in range(5):
            shop = lesson.random_instance(8, seed=seed)
            points = [lesson.point_of(shop, order) for order in permutations(range(8))]
            counts += [column.count(min(column)) for column in zip(*points)]
        assert median(counts) >= 4

    def test_the_reference_point_changes_the_winner(self, lesson):
        def lead(corner):
            ends, middle = (
                hypervolume(front, lesson.scale, (corner, corner))
                for front in (lesson.ends_only, lesson.middle_only)
            )
            return middle - ends

        assert lead(1.1) > 0 > lead(3)
