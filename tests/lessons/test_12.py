from random import Random
from statistics import fmean

import pytest

from pasa_lib import evaluate, random_order

from .common import LessonTests


class TestLesson(LessonTests):
    number = 12
    wrong = {
        "12.1": "def chance_on_time(scenarios, order, job): return (scenarios[:, job] <= shop.due[job]).mean()",
        "12.2": "def upheaval(old, new): return sum(a != b for a, b in zip(old, new))",
    }

    def test_the_claims_in_the_prose(self, lesson):
        assert all(t.mean() > s.tardiness for t, s in zip(lesson.outcomes, lesson.planned))
        fits = {count: (promised, mean, worst) for count, promised, mean, _, worst in lesson.rows}
        assert fits[1][1] > lesson.ignoring > fits[10][2]
        assert fits[3][0] < fits[3][1] / 2 and fits[30][0] == pytest.approx(fits[30][1], rel=0.1)
        mean, few, many = lesson.risks.values()
        assert min(few) < min(mean) and max(few) > max(mean) and fmean(few) >= fmean(mean)
        assert 0.3 < fmean(mean) - fmean(many) < 1
        volume = {name: fmean(runs) for name, runs in lesson.volumes.items()}
        assert volume["append"] == 0
        assert abs(volume["1,000 candidates, warm"] - volume["recycled only"]) < 2
        assert all(
            0.4 < (t <= s.tardiness).mean() < 0.6 for t, s in zip(lesson.outcomes, lesson.planned)
        )
        judge = lesson.scenario_objectives(lesson.fresh, lesson.expected)
        (t0, c0), (t1, c1) = (judge(lesson.plans[k][0]) for k in ("no uncertainty", "expected"))
        assert 0.6 < t1 / t0 < 0.7 and c1 / c0 < 2 / 3 and (c1 - c0) / (t0 - t1) > 1300
        assert volume["1,000 candidates, warm"] > volume["1,000 candidates, cold"] + 30
        assert abs(volume["25,000 candidates, warm"] - volume["25,000 candidates, cold"]) < 2

    def test_with_no_uncertainty_the_scenario_objective_equals_evaluate(self, lesson):
        for measure in (lesson.expected, lesson.risk):
            objectives = lesson.scenario_objectives(lesson.draw_scenarios(20, 0, 1), measure)
            for seed in range(50):
                order = random_order(12, Random(seed))
                tardiness, savings = evaluate(lesson.shop, order)
                assert objectives(order) == (tardiness, -savings)

    @pytest.mark.parametrize("warm", [False, True])
    @pytest.mark.parametrize("now", [0, 0.5, 2, 2.5, 30, 56.5, 70])
    def test_a_new_plan_never_moves_a_started_job(self, lesson, now, warm):
        started = int((lesson.old_plan.to_pandas()["start"] < now).sum())
        for schedule in lesson.replan(now, 600, warm, seed=1):
            assert schedule.order[:started] == lesson.old_plan.order[:started]

    def test_early_on_planning_again_beats_cutting_the_job_next(self, lesson):
        started, waiting = lesson.split_at(2.5)
        front = lesson.replan(2.5, 10_000, True, seed=1)
        tardiness, savings = evaluate(front.shop, [*started, lesson.RUSH, *waiting[:-1]])
        assert any(s.tardiness <= tardiness and s.savings > savings for s in front)

    def test_the_saving_with_the_running_job_counts(self, lesson):
        started, _ = lesson.split_at(2.5)
        thriftiest = lesson.replan(2.5, 25_000, True, seed=1)[-1]
        rows = thriftiest.to_pandas()
        assert thriftiest.savings == pytest.approx(rows["saving"].sum())
        assert rows["saving"][len(started)] > 0
