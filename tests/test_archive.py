from random import Random

import moocore
import numpy as np
import pytest

from pasa_lib import Archive, dominates, non_dominated


def random_points(rng, objectives):
    return [tuple(rng.randint(0, 5) for _ in range(objectives)) for _ in range(rng.randint(1, 40))]


def beats(a, b):
    return all(x <= y for x, y in zip(a, b)) and any(x < y for x, y in zip(a, b))


@pytest.mark.parametrize("objectives", [1, 2, 3, 4])
def test_dominance_and_the_archive_equal_brute_force(objectives):
    rng = Random(objectives)
    for _ in range(40):
        points, archive = random_points(rng, objectives), Archive()
        assert all(dominates(a, b) == beats(a, b) for a in points for b in points)
        for count, point in enumerate(points, start=1):
            seen = points[:count]
            best = {p: (seen.index(p),) for p in seen if not any(beats(q, p) for q in seen)}
            assert archive.add(point, [count - 1]) == (best.get(point) == (count - 1,))
            assert archive.members == best
        assert non_dominated(points) == sorted(best)


def test_the_filter_agrees_with_moocore():
    for seed in range(50):
        points = random_points(Random(seed), 3)
        assert non_dominated(points) == sorted(
            map(tuple, moocore.filter_dominated(np.array(points)).tolist())
        )


def test_the_archive_copies_an_order():
    archive, order = Archive(), [0, 1]
    archive.add((1, 1), order)
    order.reverse()
    assert archive.members == {(1, 1): (0, 1)}
