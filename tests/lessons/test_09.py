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
        "9.3": "def my_settings(shop): return settings_with(REPAIRS, shop, level_length=60)",
    }

    def test_the_claims_in_the_prose(self, lesson):
        mean = {name: fmean(shares) for name, shares in lesson.results.items()}
        assert max(mean[f"only {repair}"] for repair in lesson.REPAIRS) < 10
        assert max(mean[f"all but {repair}"] for repair in ("scale", "cool", "energy")) < 30
        assert 50 < mean["all but move"] < mean["all four"] < fmean(lesson.full_budget)
        assert all(rival < ours < usual for rival, ours, usual in zip(*lesson.volumes.values()))

    def test_three_weights_are_too_few_and_the_other_dials_matter_little(self, lesson):
        def share(count, cooling):
            fig = lesson.draw_repairs(count, cooling, **dict.fromkeys(lesson.REPAIRS, True))
            return int(fig.axes[0].get_title().partition("%")[0])

        few = [share(3, cooling) for cooling in (0.3, 0.8, 0.95)]
        enough = [share(count, cooling) for count in (11, 21) for cooling in (0.3, 0.8, 0.95)]
        assert max(few) < min(enough) and max(enough) - min(enough) < 25

    def test_the_library_makes_the_same_four_repairs(self, lesson):
        shop = lesson.true_fronts[0].shop
        ours = lesson.settings_with(lesson.REPAIRS, shop, move=min)
        assert ours == lesson.repaired(lesson.objectives, 12, level_length=30, move=min)
