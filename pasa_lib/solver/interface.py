"""The function that users call, and how hard it tries by default."""

import math

from .. import validation as valid
from ..front import Result
from ..problem import Instance

NO_LIMIT = 2**62  # evaluations: it still fits compiled code's integers


def default_evaluations(jobs: int) -> int:
    """The effort of `solve` when none is given. It depends on the number of jobs alone."""
    if jobs < 16:
        return 3_000 * jobs**3
    return min(max(6_000 * jobs**2, 13_000_000), 100_000_000)


def solve(
    shop: Instance,
    *,
    seed: valid.Seed = None,
    evaluations: int | None = None,
    seconds: float | None = None,
) -> Result:
    """The best trade-offs between tardiness and savings that a tuned search can find.

    Args:
        shop: The jobs to order. The units of time and money make no difference.
        seed: The same seed gives the same front on any machine, unless `seconds` is given.
        evaluations: The most candidates to score. With neither this nor `seconds`, it is
            `default_evaluations(len(shop))`.
        seconds: The time to take, compiling aside. With both limits, the first reached ends it.

    Raises:
        Interrupted: On Ctrl-C, with the front so far.
    """
    if not isinstance(shop, Instance):
        raise ValueError(f"shop must be an Instance, not {type(shop).__name__}")
    if evaluations is not None:
        budget = min(valid.whole_number("evaluations", evaluations), NO_LIMIT)
    else:
        budget = default_evaluations(len(shop)) if seconds is None else NO_LIMIT
    seconds = math.inf if seconds is None else valid.number("seconds", seconds, least=0)
    rng = valid.make_rng(seed)

    from .lanes import search  # numba is slow to import

    return search(shop, rng, budget, seconds)
