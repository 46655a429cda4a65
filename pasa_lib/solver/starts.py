"""First orders, from dispatching rules."""

import numpy as np

from .units import Jobs

LURES = (0.0, 3.0, 30.0, 1e9)


def starting_orders(jobs: Jobs) -> np.ndarray:
    """A row for each rule."""
    n = len(jobs.due)
    lure = np.array(LURES)[:, None] / jobs.typical_saving
    rules = np.arange(len(lure))
    orders = np.full((len(lure), n + 1), n)
    taken, clock = np.zeros((len(lure), n)), np.zeros((len(lure), 1))
    for k in range(n):
        urgency = (jobs.priority + 1e-9) / (np.maximum(jobs.processing, jobs.due - clock) + 1e-9)
        job = (urgency * (1 + lure * jobs.savings[orders[:, k], :n]) - taken).argmax(axis=1)
        orders[:, k + 1], taken[rules, job] = job, np.inf
        clock[:, 0] += jobs.processing[job]
    return np.vstack([orders[:, 1:], np.argsort(jobs.due, kind="stable")])
