"""Two searches side by side."""

import time
from concurrent.futures import ThreadPoolExecutor, wait

import numpy as np

from ..compiled import announce_compiling
from ..front import Front, Interrupted, Result
from ..progress import progress_bar
from .annealing import work
from .archive import add, empty_archive, is_new, merge
from .starts import starting_orders
from .units import in_whole_units
from .walk import load, new_walk

P = np.array(
    [
        0.3,
        0.15,
        3,
        0.4,
        1,
        0,
        100,
        0.05,
        0.35,
        30,
        1,
        0,
        0.1,
        8,
        0.15,
        0.05,
        0.4,
        -2,
        5,
        0.5,
        0.02,
        3,
        0.0,
        0.001,
        0.1,
        0.5,
        0.3,
        30,
        10.0,
    ]
)


def search(shop, rng, budget, deadline):
    n = len(shop)
    jobs = in_whole_units(shop)
    archives = [empty_archive(n, 1000) for _ in range(2)]
    walks = [new_walk(n) for _ in range(2)]
    dice = [np.full(16, rng.getrandbits(64), np.uint64) for _ in range(2)]
    stop = np.zeros(1, np.bool_)
    starts = starting_orders(jobs)[:budget]
    with announce_compiling("the solver"):
        for start in starts:
            order = np.array([n, *start, n], np.int32)
            point = load(jobs, walks[0], order)
            if is_new(archives[0], *point):
                add(archives[0], *point, order)
        merge(archives[1], archives[0])
        work(jobs, walks[0], archives[0], dice[0], 0, 1, stop, P)
    done = len(starts)

    def result():
        merge(archives[0], archives[1])
        a = archives[0]
        return Result(Front(shop, a.orders[a.row[: a.size[0]], 1:-1].tolist()), done)

    with ThreadPoolExecutor(2) as pool, progress_bar("Solving", 1) as advance:
        try:
            while n > 1 and budget - done > 1 and time.perf_counter() < deadline:
                steps = min((budget - done) // 2, max(1, min(budget, 10**8) // 40))
                length = int(min(P[27] * n * n, steps / P[28] * 4)) + 1
                runs = [
                    pool.submit(work, jobs, *lane, steps, length, stop, P)
                    for lane in zip(walks, archives, dice)
                ]
                while wait(runs, 0.02).not_done:
                    stop[0] = time.perf_counter() > deadline
                done += sum(run.result() for run in runs)
                merge(archives[0], archives[1])
                merge(archives[1], archives[0])
                advance(2 * steps / budget)
        except KeyboardInterrupt:
            stop[0] = True
            pool.shutdown()
            raise Interrupted(result()) from None
    return result()
