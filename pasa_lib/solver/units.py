"""The shop in whole numbers, so that units do not matter and equal sums are equal."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..problem import Instance

FINEST = 2**30


class Jobs(NamedTuple):
    processing: np.ndarray
    due: np.ndarray
    priority: np.ndarray
    savings: np.ndarray
    partners: np.ndarray
    first_partner: np.ndarray
    typical_delay: float
    typical_saving: float


def whole(values: np.ndarray) -> np.ndarray:
    """`values` as multiples of their largest common unit, or of a very fine one."""
    shares = values / (values.max(initial=0) or 1)
    steps = 1
    while steps < 10**7:
        scaled = shares * steps
        uneven = abs(scaled - scaled.round()) > 1e-14 * steps
        if not uneven.any():
            return scaled.round()
        steps *= max(
            2, Fraction(scaled[uneven.argmax()]).limit_denominator(10**7 // steps).denominator
        )
    return (shares * FINEST).round()


def in_whole_units(shop: Instance) -> Jobs:
    n = len(shop)
    times = whole(np.append(shop.processing, np.clip(shop.due, 0, sum(shop.processing))))
    processing, due, priority = times[:n], times[n:], whole(np.array(shop.priority))
    job, partner = np.nonzero(shop.savings)
    saved = whole(shop.savings[job, partner])
    savings = np.zeros((n + 1, n + 1), np.int32)
    savings[job, partner] = saved
    return Jobs(
        processing,
        due,
        priority,
        savings,
        partner[np.lexsort((-saved, job))].astype(np.int32),
        np.searchsorted(job, np.arange(n + 1)),
        float(processing.mean() * priority.mean()) or 1.0,
        float(saved.mean()) if len(saved) else 1.0,
    )
