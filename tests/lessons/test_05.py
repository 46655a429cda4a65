import pytest

import pasa_lib

from .common import LessonTests


class TestLesson(LessonTests):
    number = 5
    wrong = {
        "5.1": "def even_odds_rise(t): return t / 2",
        "5.2": "def cooling_for(levels, ratio): return ratio ** (1 / levels)",
        "5.3": "def temperature_for(target, rate_at): return start_temperature(gap, target)",
    }

    def test_the_claims_in_the_prose(self, lesson):
        assert len(lesson.stuck) > 50 and min(lesson.changes) >= 0 and len(lesson.changes) == 28
        (*_, paper), (*_, fast_cost, fast), (*_, slow_cost, slow) = lesson.rows
        assert paper == 0 and 17 <= slow <= 23 and slow > 2 * fast
        assert round(slow_cost / fast_cost, -1) == 20

    def test_most_swaps_change_less_than_the_gap(self, lesson):
        rng, z = lesson.Random(1), lesson.energy_of
        orders = [lesson.random_order(8, rng) for _ in range(500)]
        assert sum(abs(z(lesson.swap(o, rng)) - z(o)) < lesson.gap for o in orders) > 300

    def test_at_thirty_jobs_one_slow_run_beats_twenty_quick_ones(self):
        def lowest(shop, cooling, seed):
            settings = pasa_lib.Settings(
                weights=[0.99],
                cooling=cooling,
                start_acceptance=0.5,
                final_ratio=0.005,
                level_length=40,
                accept=pasa_lib.accept_by_energy,
            )
            front = pasa_lib.pasa(shop, settings, seed=seed).front
            return min(pasa_lib.energy(s.point, (0.99, 0.01)) for s in front)

        shops = [pasa_lib.random_instance(30, seed=seed) for seed in range(10)]
        wins = [lowest(s, 0.95, 0) < min(lowest(s, 0.3, seed) for seed in range(20)) for s in shops]
        assert sum(wins) >= 8

    def test_the_library_calibrates_and_cools_alike(self, lesson):
        assert lesson.start_temperature(7, 0.9) == pasa_lib.start_temperature(7, 0.9)
        ours = lesson.cooling_schedule(9, 0.98, 0.05)
        assert ours == pytest.approx(pasa_lib.cooling_schedule(9, 0.98, 0.05))

    def test_the_cooling_factor_alone_never_freezes_a_run(self, lesson):
        for _, cooling in lesson.cooling_widget.controls["cooling"].options:
            assert lesson.cool_down(cooling, 0.95, 0.05, seed=1)[-1][1] > 0.4
