"""The archive."""

from typing import NamedTuple

import numpy as np

from ..compiled import inline, kernel


class Archive(NamedTuple):
    size: np.ndarray
    tardiness: np.ndarray
    savings: np.ndarray
    row: np.ndarray
    orders: np.ndarray


def empty_archive(jobs: int, capacity: int) -> Archive:
    room = capacity + 1
    return Archive(
        np.zeros(1, np.int64),
        np.zeros(room),
        np.zeros(room),
        np.arange(room),
        np.zeros((room, jobs + 2), np.int32),
    )


@inline
def is_new(archive: Archive, tardiness: float, savings: float) -> bool:
    low, count = 0, archive.size[0]
    while count > 1:
        half = count >> 1
        low += half * (archive.tardiness[low + half] <= tardiness)
        count -= half
    return count == 0 or archive.tardiness[low] > tardiness or archive.savings[low] < savings


@kernel
def add(archive: Archive, tardiness: float, savings: float, order: np.ndarray) -> None:
    size, t, c, row, orders = archive
    k = size[0]
    free = row[k]
    for place in range(len(order)):
        orders[free, place] = order[place]
    while k > 0 and t[k - 1] >= tardiness:
        t[k], c[k], row[k] = t[k - 1], c[k - 1], row[k - 1]
        k -= 1
    t[k], c[k], row[k] = tardiness, savings, free
    size[0] += 1
    beaten = 0
    while k + 1 + beaten < size[0] and c[k + 1 + beaten] <= savings:
        beaten += 1
    if beaten:
        _remove(archive, k + 1, beaten)
    elif size[0] == len(t):
        least, area = 1, np.inf
        for k in range(1, size[0] - 1):
            own = (t[k + 1] - t[k]) * (c[k] - c[k - 1])
            if own < area:
                least, area = k, own
        _remove(archive, least, 1)


@inline
def _remove(archive: Archive, first: int, count: int) -> None:
    size, t, c, row, _ = archive
    size[0] -= count
    for k in range(first, size[0]):
        t[k], c[k] = t[k + count], c[k + count]
        row[k], row[k + count] = row[k + count], row[k]


@kernel
def merge(archive: Archive, other: Archive) -> None:
    for k in range(other.size[0]):
        if is_new(archive, other.tardiness[k], other.savings[k]):
            add(archive, other.tardiness[k], other.savings[k], other.orders[other.row[k]])
