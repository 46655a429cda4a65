"""The shops that the solver is measured on. All are invented, except OR-Library's."""

from pathlib import Path

import numpy as np

from pasa_lib import Instance, random_instance


def with_materials(shop, seed, materials=None):
    """The jobs of `shop`, with the materials and savings of a random shop."""
    donor = random_instance(len(shop), seed, materials=materials)
    return Instance(shop.processing, shop.due, donor.savings, shop.priority)


def long_jobs(jobs, seed, tf=0.6, rdd=0.4, decimals=0, top_priority=1):
    """Jobs of 1 to 100 days with due dates by Eq. 9, and no savings."""
    rng = np.random.default_rng(seed)
    processing = rng.uniform(1, 100, jobs).round(decimals)
    due = (processing.sum() * (1 - tf + rdd * (rng.random(jobs) - 0.5))).round(decimals)
    return Instance(processing, due, priority=rng.integers(1, top_priority + 1, jobs))


def one_factor(jobs, seed):
    """A savings factor for each material, not for each pair, which makes many ties."""
    shop, rng = random_instance(jobs, seed), np.random.default_rng(seed)
    kinds = sorted(set(shop.materials))
    costs = dict(zip(kinds, rng.integers(100, 600, len(kinds))))
    sheets = rng.integers(5, 41, jobs)
    factors = dict.fromkeys(kinds, 0.1)
    return Instance.from_materials(sheets / 10, shop.due, shop.materials, sheets, costs, factors)


KINDS = {
    "the paper's": random_instance,
    "2 materials": lambda n, seed: random_instance(n, seed, materials=2),
    "many materials": lambda n, seed: random_instance(n, seed, materials=n // 2),
    "one factor a material": one_factor,
    "loose dates": lambda n, seed: random_instance(n, seed, tf=0.3, rdd=0.8),
    "overdue": lambda n, seed: random_instance(n, seed, tf=0.9, rdd=0.8),
    "long jobs": lambda n, seed: with_materials(long_jobs(n, seed), seed),
    "fractional times": lambda n, seed: with_materials(long_jobs(n, seed, decimals=3), seed, 3),
    "priorities": lambda n, seed: with_materials(long_jobs(n, seed, top_priority=10), seed),
}


def orlib(folder, jobs):
    """OR-Library's weighted tardiness shops of one size, each with its published value."""
    values = "wtbest100b.txt" if jobs == 100 else f"wtopt{jobs}.txt"
    table = np.array(Path(folder, f"wt{jobs}.txt").read_text().split(), int).reshape(-1, 3, jobs)
    best = map(int, Path(folder, values).read_text().split()[: len(table)])
    return [(Instance(p, d, priority=w), value) for (p, w, d), value in zip(table, best)]
