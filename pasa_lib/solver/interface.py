"""The function that users call."""

import math
import time

from .. import validation as valid
from ..front import Result
from ..problem import Instance
from .effort import default_evaluations


def solve(
    shop: Instance,
    *,
    seed: valid.Seed = None,
    evaluations: int | None = None,
    seconds: float | None = None,
) -> Result:
    """The best trade-offs between tardiness and savings that a tuned search can find."""
    if not isinstance(shop, Instance):
        raise ValueError(f"shop must be an Instance, not {shop!r}")
    limit = math.inf if seconds is None else valid.number("seconds", seconds, least=0)
    if evaluations is not None:
        budget = valid.whole_number("evaluations", evaluations)
    else:
        budget = default_evaluations(len(shop)) if seconds is None else 2**62
    rng = valid.make_rng(seed)

    from .lanes import search  # numba is slow to import

    return search(shop, rng, budget, time.perf_counter() + limit)
