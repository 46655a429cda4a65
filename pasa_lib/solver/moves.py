"""Moves."""

from ..compiled import inline
from .chance import below, uniform


@inline
def block_end(walk, dice, start, step, n, P):
    u = uniform(dice)
    end = start
    if u < P[0]:
        while walk.link[end + (step > 0)] > 0:
            end += step
    elif u < P[0] + P[1]:
        end = min(n, max(1, start + step * (1 + below(dice, int(P[2])))))
    return end


@inline
def propose(jobs, walk, dice, P):
    n = len(jobs.due)
    while True:
        i = 1 + below(dice, n)
        job = walk.order[i]
        first = jobs.first_partner[job]
        count = jobs.first_partner[job + 1] - first
        u = uniform(dice)
        if count and uniform(dice) < P[3]:
            j = walk.place[jobs.partners[first + int(u * (u if P[4] else 1.0) * count)]]
        else:
            j = i + (2 * below(dice, 2) - 1) * (
                1 + int(u * u * (u if P[5] else 1.0) * min(n, P[6]))
            )
            if j < 1 or j > n:
                continue
        step, side = 2 * below(dice, 2) - 1, below(dice, 2)
        kind = uniform(dice)
        if kind < P[7]:
            if abs(i - j) < 3 or abs(i - j) > P[9]:
                continue
            a, b = min(i, j) + side, max(i, j) + side
            return a, b, b, b, 1
        end = block_end(walk, dice, i, step, n, P)
        a, b = min(i, end), max(i, end) + 1
        flip = int((step > 0) != side)
        c = d = j + side
        if kind < P[7] + P[8] and 1 <= j + 2 * side - 1 <= n:
            end = block_end(walk, dice, j + 2 * side - 1, 2 * side - 1, n, P)
            c, d = min(c, end), max(d, end + 1)
        if c == d and (c == a or c == b) and not (flip and b - a > 1):
            continue
        if b <= c:
            return a, b, c, d, flip
        if d <= a:
            return c, d, a, b, 2 * flip
