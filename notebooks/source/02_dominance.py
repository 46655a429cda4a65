# %% [markdown]
r"""
# 2. Dominance

Three people each propose an order for the shop's jobs. *Can we throw any of the three away, without
knowing whether the owner cares more about time or money?*

By the end of this lesson you will be able to say when one order beats another, and find all the
orders that nothing beats. You will also see why the obvious way to find them cannot last. Allow 30
minutes.

## Three proposals

These are the orders from lesson 1. A `Schedule` is an order together with its two scores.
"""

# %%
from pasa_lib import Schedule, Table
from pasa_lib.course import example_shop

shop = example_shop()
proposals = {
    "by due date": Schedule(shop, [1, 2, 0, 7, 4, 3, 5, 6]),
    "kitchen later": Schedule(shop, [1, 2, 7, 4, 3, 0, 5, 6]),
    "by material": Schedule(shop, [1, 7, 4, 0, 3, 6, 2, 5]),
}
Table(["proposal", "T", "C"], [(name, s.tardiness, s.savings) for name, s in proposals.items()])

# %% [markdown]
r"""
"Kitchen later" is less late than "by due date", and saves more. Nobody, whatever their taste,
should pick "by due date". We say that it is **dominated**.

"Kitchen later" against "by material" is different. One is more punctual and the other is thriftier,
so reasonable people can disagree. Neither dominates.

In words: *one schedule dominates another if it is no worse in both objectives, and better in at
least one.* For schedules $a$ and $b$, the paper writes that $a$ dominates $b$ when

$$(T_a \le T_b \;\text{ and }\; C_a \ge C_b)$$

and also

$$(T_a < T_b \;\text{ or }\; C_a > C_b) \tag{6}$$

## Smaller is better

Eq. 6 has signs that point both ways, because we want $T$ small and $C$ large. That invites slips,
and there is a simple cure. Making $C$ large is the same as making $-C$ small. So we describe a
schedule by its **point** $(T, -C)$, and from now on smaller is better in every objective.
"""

# %%
due_date, kitchen, material = [schedule.point for schedule in proposals.values()]
due_date, kitchen, material

# %% [markdown]
r"""
Now "`a` is no worse than `b`" is simply `a[0] <= b[0] and a[1] <= b[1]`.

The library says the same for points of any length. Python's `le(x, y)` is `x <= y` as a function.
`map(le, a, b)` calls it on `a[0]` and `b[0]`, then on `a[1]` and `b[1]`, and so on. `all` asks
whether every answer was true.
"""

# %% tags=["library"]
from operator import le


def no_worse(a, b):
    return all(map(le, a, b))


def dominates(a, b):
    return no_worse(a, b) and not no_worse(b, a)


# %% [markdown]
r"""
If each point is no worse than the other, they are a tie. So `dominates` reads: `a` is no worse, and
it is not a tie. Then `a` must be better somewhere, as Eq. 6 asks. Nothing here says that a point
has two numbers, which will pay off in lesson 11.
"""

# %%
print("kitchen later dominates by due date:", dominates(kitchen, due_date))
print("kitchen later dominates by material:", dominates(kitchen, material))
print("by material dominates kitchen later:", dominates(material, kitchen))
print("kitchen later dominates itself:     ", dominates(kitchen, kitchen))

# %% [markdown]
r"""
## Every order at once

Eight jobs are few enough to try every order. This is called **enumeration**. `permutations` lists
the orders, and the library's `point_of(shop, order)` gives $(T, -C)$. Many orders land on the same
point, so we keep a dictionary from each point to the first order that reached it.
"""

# %%
from itertools import permutations

from pasa_lib import point_of

orders = list(permutations(range(len(shop))))
cloud = {}
for order in orders:
    cloud.setdefault(point_of(shop, order), order)  # stores only if the point is new

print(f"{len(orders):,} orders land on {len(cloud):,} different points")

# %% [markdown]
r"""
Here they all are. Our charts always draw the savings $C$ upwards, as you would expect, so the best
corner is the **top left**.

**Predict:** on this chart, where are the points that a given point dominates? And can you find a
point that nothing dominates? Use the sliders to move the star. It jumps to the nearest real
schedule.
"""

# %% tags=["drawing"]
# Draw what one schedule beats, and what beats it
from pasa_lib.course import colours, figure, mark, plot_cloud, plot_gantt, show


def draw_dominance(tardiness, savings):
    chosen = min(cloud, key=lambda p: abs(p[0] - tardiness) * 60 + abs(-p[1] - savings))
    better = [point for point in cloud if dominates(point, chosen)]
    worse = [point for point in cloud if dominates(chosen, point)]
    neither = cloud.keys() - {chosen, *better, *worse}
    fig, (left, right) = figure(2, size=(9.2, 4.1))
    plot_cloud(left, better, f"{len(better)} beat it", color=colours.GOOD, marker="^", ms=4)
    plot_cloud(left, worse, f"it beats {len(worse)}", color=colours.BAD)
    plot_cloud(left, neither, f"neither: {len(neither)}")
    left.axvline(chosen[0], color=colours.TRUE, lw=0.6)
    left.axhline(-chosen[1], color=colours.TRUE, lw=0.6)
    mark(left, chosen)
    left.legend(
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncols=3,
        frameon=False,
        markerscale=2,
        handletextpad=0,
        columnspacing=0.6,
    )
    plot_gantt(right, shop, cloud[chosen])
    return fig


# %%
from pasa_lib.course import explore, slider

dominance_widget = explore(
    draw_dominance,
    "The cloud of all schedules, split into four quarters around one of them, and its Gantt chart.",
    tardiness=slider("tardiness near", [12, 14, 16, 19, 22, 26, 30, 35], start=26),
    savings=slider("savings near", [300, 700, 1000, 1300, 1600, 2000, 2250, 2550], start=1300),
)
dominance_widget

# %% [markdown]
r"""
Every point splits the chart into four quarters. It dominates the quarter below and to its right,
and it is dominated by the quarter above and to its left. The other two quarters are matters of
taste.

Try a tardiness of 14 with savings near 2000. The top-left quarter is empty: nothing beats this
schedule. Such a schedule is **non-dominated**, or **Pareto optimal**, after the economist Vilfredo
Pareto. The points of all such schedules make up the **Pareto front**.

## Finding the front

The definition turns straight into code: keep a point if no other point dominates it. (If loops on
one line are new to you, see [Python used in the lessons](reference/python.md).)
"""


# %%
def front_by_definition(points):
    return sorted(p for p in points if not any(dominates(other, p) for other in points))


front_by_definition(cloud)

# %% [markdown]
r"""
That may compare every point with every other. We can do far less work by sorting first. Python
sorts points by their first number, and breaks ties by the second. So anything that dominates a
point comes *before* it, and one pass is enough: keep a point unless something that we have already
kept is no worse.
"""


# %% tags=["library"]
def non_dominated(points):
    front = []
    for point in sorted(points):
        if not any(no_worse(kept, point) for kept in reversed(front)):
            front.append(point)
    return front


# %%
non_dominated(cloud) == front_by_definition(cloud)

# %% [markdown]
r"""
(`reversed` tries the newest point first, as it is the likeliest to win.) The library wraps all of
this as `all_points(shop)`, which is our `cloud`, and `enumerate_front(shop)`, which gives a
**front**: a list of schedules by rising tardiness.
"""

# %%
from pasa_lib import enumerate_front

front = enumerate_front(shop)
front

# %% tags=["drawing"]
# Draw the front and the three proposals over the cloud
from pasa_lib.course import plot_front

fig, ax = figure()
plot_cloud(ax, cloud, "dominated")
plot_front(ax, front, label="the Pareto front")
plot_cloud(
    ax, [due_date, kitchen, material], "the proposals", color=colours.RIVAL, marker="s", ms=7
)
for name, s in proposals.items():
    ax.annotate(
        name,
        (s.tardiness, s.savings),
        (8, -4),
        textcoords="offset points",
        backgroundcolor="white",
        size=9,
    )
ax.legend(loc="lower right")
show(
    fig, "A grey cloud of schedules. Eight circled points form a staircase along its top-left edge."
)

# %% [markdown]
r"""
Of 40,320 orders, the owner needs to look at eight: the circles. None of the three proposals is
among them. "By material" touches the line, but the circle to its left saves as much with less
lateness.

We draw the front as a staircase because there is nothing between the steps. If the owner will
accept 15 days of tardiness, the best on offer is still the schedule with 14.

## The factorial wall

So why not always enumerate? Because $n$ jobs have $n! = n \times (n-1) \times \dots \times 1$
orders. Suppose that we could score a million orders a second, which is faster than our Python does.
"""

# %% tags=["drawing"]
# Draw the time that enumeration needs
from math import factorial

sizes = range(8, 26)
year = 365 * 86400
landmarks = {
    "a second": 1,
    "an hour": 3600,
    "a year": year,
    "1,000 years": 1e3 * year,
    "a million years": 1e6 * year,
    "age of the universe": 13.8e9 * year,
}
fig, ax = figure()
ax.semilogy(sizes, [factorial(n) / 1e6 for n in sizes], "o-", color=colours.TRUE, ms=4)
ax.set_yticks(list(landmarks.values()), list(landmarks))
ax.set(xticks=sizes[::2], xlabel="number of jobs", ylabel="time to try every order (log scale)")
ax.grid(axis="y")
show(
    fig,
    "Enumeration takes seconds at 10 jobs, days at 15, and longer than the age of the universe at 24.",
)

# %%
print(f"15 jobs: {factorial(15) / 1e6 / 86400:,.0f} days")
print(f"20 jobs: {factorial(20) / 1e6 / year:,.0f} years")

# %% [markdown]
r"""
A faster computer hardly helps. One that is a thousand times faster buys two or three more jobs. For
a real month's work we need a method that looks at a tiny share of the orders and still finds the
good ones. Such a method, which promises nothing but usually does well, is called a **heuristic**.

## Exercises

### Exercise 2.1: how do two points stand?

Return `"first"` if point `a` dominates point `b`, `"second"` if `b` dominates `a`, `"equal"` if
they are the same point, and `"neither"` otherwise.
"""


# %% tags=["exercise"]
def compare(a, b):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 2.1
from pasa_lib.course import Case, check

check(
    "2.1",
    compare,
    Case(
        "(5, -900) and (7, -400)",
        (5, -900),
        (7, -400),
        expect="first",
        hint="Smaller is better in both places.",
    ),
    Case(
        "(5, -400) and (5, -900)",
        (5, -400),
        (5, -900),
        expect="second",
        hint="A tie in one objective does not stop dominance.",
    ),
    Case(
        "(5, -400) and (7, -900)",
        (5, -400),
        (7, -900),
        expect="neither",
        hint="That a does not dominate b does not mean that b dominates a.",
    ),
    Case("a point and itself", (5, -400), (5, -400), expect="equal", hint="Test a == b too."),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def compare(a, b):
    if dominates(a, b):
        return "first"
    if dominates(b, a):
        return "second"
    return "equal" if a == b else "neither"
```

</details>
"""

# %% [markdown]
r"""
### Exercise 2.2: one comparison a point

With just two objectives, `non_dominated` needs no inner loop. Go through the sorted points and
remember one number. Return the same list as `non_dominated` does, without calling `dominates` or
`no_worse`.
"""


# %% tags=["exercise"]
def sweep(points):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 2.2
check(
    "2.2",
    sweep,
    Case(
        "the points (3, -5), (1, -2), (2, -1)",
        [(3, -5), (1, -2), (2, -1)],
        expect=[(1, -2), (3, -5)],
        hint="Sort first. Then remember the smallest second number so far.",
    ),
    Case(
        "the points (1, -2), (4, -2)",
        [(1, -2), (4, -2)],
        expect=[(1, -2)],
        hint="Later with the same savings is dominated.",
    ),
    Case(
        "the point (1, 0) alone",
        [(1, 0)],
        expect=[(1, 0)],
        hint="The first point is always kept. Start from float('inf').",
    ),
    Case(
        "the whole cloud",
        list(cloud),
        expect=non_dominated(cloud),
        hint="Update your number only when you keep a point.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

Each point is at least as late as all before it, so it earns a place only by saving more than they
all do.

```python
def sweep(points):
    kept, record = [], float("inf")
    for point in sorted(points):
        if point[1] < record:
            kept.append(point)
            record = point[1]
    return kept
```

</details>
"""

# %% [markdown]
r"""
### Exercise 2.3: peel the onion (a stretch)

Take the front away, and the remaining points have a front of their own. Take that away too, and so
on. Return all these layers, best first, each as a sorted list. The best-known rival of our method,
NSGA-II, ranks its schedules in just this way. You will meet it in lesson 9.
"""


# %% tags=["exercise"]
def layers(points):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 2.3
check(
    "2.3",
    layers,
    Case(
        "the points (1, 2), (2, 1)",
        [(1, 2), (2, 1)],
        expect=[[(1, 2), (2, 1)]],
        hint="Return a list of layers, with no empty one at the end.",
    ),
    Case(
        "the points (3, 3), (1, 2), (2, 1), (2, 2)",
        [(3, 3), (1, 2), (2, 1), (2, 2)],
        expect=[[(1, 2), (2, 1)], [(2, 2)], [(3, 3)]],
        hint="Go on until no point is left.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def layers(points):
    left, result = set(points), []
    while left:
        result.append(non_dominated(left))
        left -= set(result[-1])
    return result
```

</details>
"""

# %% [markdown]
r"""
## What you learned

- A schedule dominates another if it is no worse in every objective and better in one.
- We write a schedule's point as $(T, -C)$, so that smaller is always better.
- The non-dominated points form the Pareto front. Enumeration finds it, but only for a dozen jobs or so.

A heuristic walks from order to order, and has to know which way is downhill. Dominance often
answers "neither". *Can we turn two numbers into one?* That is [lesson 3](03_weights.ipynb).
"""
