"""The annealing loop."""

import math

import numpy as np

from ..compiled import inline, kernel
from .archive import add, is_new
from .chance import below, uniform
from .moves import propose
from .walk import apply, load, savings_change, stretch_change

RISES = -np.log((np.arange(1024) + 0.5) / 1024)


@inline
def energy(aim, t, c):
    x, y = aim[0] * (t - aim[2]), aim[1] * (aim[3] - c)
    return x + y + aim[4] * abs(x - y)


@kernel
def anneal(jobs, walk, archive, dice, start, aim, hot, cold, steps, stop, P):
    t, s = load(jobs, walk, archive.orders[archive.row[start]])
    z = energy(aim, t, s)
    temperature, cooling = hot, (cold / hot) ** (1 / steps)
    finish = walk.finish
    for step in range(steps):
        if stop[0]:
            return step
        temperature *= cooling
        limit = z + temperature * RISES[below(dice, 1024)]
        move = propose(jobs, walk, dice, P)
        a, b, c, d, flip = move
        new_s = s + savings_change(jobs, walk, move)
        left, right = finish[b - 1] - finish[a - 1], finish[d - 1] - finish[c - 1]
        new_t = t + stretch_change(jobs, walk, a, b, flip & 1, finish[d - 1] - left)
        new_t += stretch_change(jobs, walk, c, d, flip & 2, finish[a - 1])
        bound = new_t + (right - left) * (walk.late[c - 1] - walk.late[b - 1])
        if energy(aim, bound, new_s) > limit and not (P[10] and is_new(archive, bound, new_s)):
            continue
        if left != right:
            new_t += stretch_change(jobs, walk, b, c, 0, finish[a - 1] + right)
        new_z = energy(aim, new_t, new_s)
        new = is_new(archive, new_t, new_s)
        if new or new_z <= limit:
            apply(jobs, walk, move)
            if new:
                add(archive, new_t, new_s, walk.order)
            if new_z <= limit or P[11]:
                t, s, z = new_t, new_s, new_z
            else:
                apply(jobs, walk, (a, a + d - c, d - b + a, d, (flip >> 1) | ((flip & 1) << 1)))
    return steps


@kernel
def work(jobs, walk, archive, dice, steps, length, stop, P):
    done = 0
    T, C = archive.tardiness, archive.savings
    while done < steps and not stop[0]:
        size = archive.size[0]
        u = uniform(dice)
        bend = 0.0
        k = -1
        hot = P[12] * P[13] ** uniform(dice)
        run = length
        if u < P[14] or len(jobs.partners) == 0:
            w = 1.0 - P[22]
            hot *= P[21]
        elif u < P[14] + P[15]:
            w = P[23]
        elif u < P[14] + P[15] + P[16] or size < 3:
            w = 1 / (1 + math.exp(P[17] + (P[18] - P[17]) * uniform(dice)))
        else:
            k = below(dice, size)
            reach = 1 + int(P[24] * size * uniform(dice))
            lo, hi = max(0, k - reach), min(size - 1, k + reach)
            x, y = (C[hi] - C[lo]) / jobs.typical_saving, (T[hi] - T[lo]) / jobs.typical_delay
            w = x / (x + y)
            bend = P[19]
            hot *= P[25]
            run = int(length * P[26]) + 1
        wt, wc = w / jobs.typical_delay, (1 - w) / jobs.typical_saving
        if k < 0:
            k = 0
            for m in range(size):
                if wt * T[m] - wc * C[m] < wt * T[k] - wc * C[k]:
                    k = m
        aim = (wt, wc, T[k], C[k], bend)
        done += anneal(
            jobs, walk, archive, dice, k, aim, hot, min(hot, P[20]), min(run, steps - done), stop, P
        )
    return done
