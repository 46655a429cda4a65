from statistics import fmean

from .common import LessonTests


class TestLesson(LessonTests):
    number = 9
    wrong = {
        "9.1": """
            def reverse(order, rng):
                i, j = sorted(rng.sample(range(len(order)), 2))
                return order[:i] + order[i:j][::-1] + order[j:]
        """,
        "9.2": """
            def savings_change(shop, order, i, j):
                s, before, after = shop.savings.item, order[i - 1], order[(j + 1) % len(order)]
                return s(before, order[j]) - s(before, order[i]) + s(order[i], after) - s(order[j], after)
        """,
        "9.3": "def my_settings(shop): return settings_with(REPAIRS, shop, move=swap)",
    }

    def test_the_claims_in_the_prose(self, lesson):
        mean = {name: fmean(lesson.shares(fronts)) for name, fronts in lesson.found.items()}
        assert max(mean[f"only {repair}"] for repair in lesson.REPAIRS) < 10
        assert max(mean[f"all but {repair}"] for repair in ("scale", "cool", "energy")) < 30
        assert 50 < mean["all but move"] < mean["all four"] < fmean(lesson.full_budget)
        assert all(rival < ours < usual for rival, ours, usual in zip(*lesson.big_volumes.values()))
        alone = {r: fmean(lesson.volumes(lesson.found[f"only {r}"])) for r in lesson.REPAIRS}
        assert max(alone, key=alone.get) == "cool"

    def test_on_twenty_other_shops_the_move_adds_over_ten_points(self, lesson):
        gains = []
        for seed in range(20):
            true = lesson.exact_front(lesson.random_instance(12, seed=21 + seed))
            without, with_move = (
                lesson.pasa(true.shop, lesson.settings_with(repairs, true.shop), seed=seed).front
                for repairs in (lesson.REPAIRS[:3], lesson.REPAIRS)
            )
            gains.append(lesson.share_found(with_move, true) - lesson.share_found(without, true))
        assert fmean(gains) > 0.1

    def test_three_weights_are_too_few(self, lesson):
        def share(count, cooling):
            fig = lesson.draw_repairs(count, cooling, **dict.fromkeys(lesson.REPAIRS, True))
            return int(fig.axes[0].get_title().partition("%")[0])

        few = [share(3, cooling) for cooling in (0.3, 0.8, 0.95)]
        enough = [share(count, cooling) for count in (11, 21) for cooling in (0.3, 0.8, 0.95)]
        assert max(few) < min(enough) and max(enough) - min(enough) < 25
        true = lesson.true_fronts[4]
        settings = lesson.settings_with(lesson.REPAIRS, true.shop, cooling=0.8, level_length=101)
        fronts = [lesson.pasa(true.shop, settings, seed=seed).front for seed in range(1, 6)]
        shares = [lesson.share_found(front, true) for front in fronts]
        assert max(shares) - min(shares) >= 0.2

    def test_the_library_makes_the_same_four_repairs(self, lesson):
        shop = lesson.true_fronts[0].shop
        ours = lesson.settings_with(lesson.REPAIRS, shop, move=min)
        assert ours == lesson.repaired(lesson.objectives, 12, level_length=30, move=min)
