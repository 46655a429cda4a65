import math
from random import Random

import pytest

from pasa_lib import Scale, hypervolume, igd_plus, mrpd, rpd, share_found

SCALE = Scale(best=(0, 10), worst=(10, 0))


def test_rpd_gives_the_figures_of_table_1():
    tardiness = [(62, 62), (33, 32), (34, 33), (38, 36), (39, 38)]
    assert round(mrpd(rpd(*pair) for pair in tardiness), 2) == 2.87
    assert round(rpd(12774.96, 13083.84), 2) == 2.36
    assert rpd(0, 0) == 0 and math.isnan(mrpd([1, rpd(1, 0)]))


def test_hypervolume_and_igd_plus_equal_brute_force():
    rng = Random(1)
    for _ in range(50):
        ours, true = ([(rng.randint(0, 13), rng.randint(-2, 10)) for _ in range(5)] for _ in "ab")
        cells = [(t, c) for t in range(11) for c in range(11)]
        covered = sum(any(t0 <= t and c0 >= c for t0, c0 in ours) for t, c in cells)
        assert hypervolume(ours, SCALE) == pytest.approx(covered / 100)
        gaps = [min(math.hypot(max(0, t - t0), max(0, c0 - c)) for t, c in ours) for t0, c0 in true]
        assert igd_plus(ours, true, SCALE) == pytest.approx(sum(gaps) / 50)


def test_share_found_forgives_float_noise_only():
    true = [(0.3, 5), (1, 6), (2, 7), (3, 8)]
    assert share_found([(0.1 + 0.2, 5), (1, 5.999999), (2, 7)], true) == 0.5


def test_a_scale_spans_all_fronts_and_survives_a_single_point():
    assert Scale.spanning([(1, 2)], [(3, 9), (2, 4)]) == Scale(best=(1, 9), worst=(3, 2))
    assert hypervolume([(0, 0)], Scale.spanning([(0, 0)])) == pytest.approx(1.21)
    with pytest.raises(ValueError, match="less tardiness"):
        Scale(best=(5, 1), worst=(1, 5))
    with pytest.raises(ValueError, match="one or more"):
        hypervolume([], SCALE)
