"""The current order, and what a move would do to it."""

from typing import NamedTuple

import numpy as np

from ..compiled import inline, kernel
from .units import Jobs


class Walk(NamedTuple):
    order: np.ndarray
    spare: np.ndarray
    place: np.ndarray
    finish: np.ndarray
    link: np.ndarray
    cost: np.ndarray
    late: np.ndarray


def new_walk(n: int) -> Walk:
    return Walk(*np.full((3, n + 2), n, np.int32), *np.zeros((4, n + 2)))


@kernel
def refresh(jobs, walk, start, stop):
    order, _, place, finish, link, cost, late = walk
    old_cost, old_late = cost[stop - 1], late[stop - 1]
    for k in range(start, stop):
        job = order[k]
        place[job] = k
        finish[k] = finish[k - 1] + jobs.processing[job]
        link[k] = jobs.savings[order[k - 1], job]
        cost[k] = cost[k - 1] + jobs.priority[job] * max(0.0, finish[k] - jobs.due[job])
        late[k] = late[k - 1] + jobs.priority[job] * (finish[k] > jobs.due[job])
    link[stop] = jobs.savings[order[stop - 1], order[stop]]
    more_cost, more_late = cost[stop - 1] - old_cost, late[stop - 1] - old_late
    if more_cost or more_late:
        for k in range(stop, len(order)):
            cost[k] += more_cost
            late[k] += more_late


@kernel
def load(jobs, walk, order):
    for k in range(len(order)):
        walk.order[k] = order[k]
        walk.cost[k] = walk.late[k] = 0.0
    refresh(jobs, walk, 1, len(order) - 1)
    savings = 0.0
    for k in range(len(order)):
        savings += walk.link[k]
    return walk.cost[len(order) - 1], savings


@inline
def savings_change(jobs, walk, move):
    a, b, c, d, flip = move
    order, link = walk.order, walk.link
    last, change = order[a - 1], -walk.link[d]
    if c < d:
        change += jobs.savings[last, order[d - 1 if flip & 2 else c]] - link[c]
        last = order[c if flip & 2 else d - 1]
    if b < c:
        change += jobs.savings[last, order[b]] - link[b]
        last = order[c - 1]
    if a < b:
        change += jobs.savings[last, order[b - 1 if flip & 1 else a]] - link[a]
        last = order[a if flip & 1 else b - 1]
    return change + jobs.savings[last, order[d]]


@inline
def stretch_change(jobs, walk, start, stop, flip, clock):
    total = walk.cost[start - 1] - walk.cost[stop - 1]
    for k in range(start, stop):
        job = walk.order[start + stop - 1 - k if flip else k]
        clock += jobs.processing[job]
        total += jobs.priority[job] * max(0.0, clock - jobs.due[job])
    return total


@inline
def apply(jobs, walk, move):
    a, b, c, d, flip = move
    order, spare = walk.order, walk.spare
    for k in range(a, d):
        spare[k] = order[k]
    for k in range(d - c):
        order[a + k] = spare[d - 1 - k if flip & 2 else c + k]
    for k in range(c - b):
        order[a + d - c + k] = spare[b + k]
    for k in range(b - a):
        order[d - b + a + k] = spare[b - 1 - k if flip & 1 else a + k]
    refresh(jobs, walk, a, d)
