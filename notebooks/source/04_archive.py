# %% [markdown]
r"""
# 4. The archive

All day, people drop by the office with orders to try. There is no room on the wall for them all.
*Which do you pin up, and which do you take down, so that nothing worth having is ever lost?*

That wall is the **archive**, the "Pareto Archived" in PASA. By the end of this lesson you will have
built one, tested it against lesson 2, and measured what it costs. Allow 25 minutes.

## Four things can happen

We need the front of everything seen so far, kept up to date as schedules arrive one at a time. A
schedule that is up for consideration is called a **candidate**. Follow five of them by hand.

| Candidate $(T, C)$ | What happens | The archive afterwards |
|---|---|---|
| (20, 900) | **Insert.** The archive is empty. | (20, 900) |
| (30, 1500) | **Insert.** It is later, but it saves more. | (20, 900), (30, 1500) |
| (25, 700) | **Reject.** (20, 900) dominates it. | (20, 900), (30, 1500) |
| (24, 1600) | **Evict.** It dominates (30, 1500), and takes its place. | (20, 900), (24, 1600) |
| (20, 900) | **Tie.** Another order, but the same point. | (20, 900), (24, 1600) |

The paper does not say what to do with a tie. If we kept them all, the archive would fill with
orders that offer the owner nothing new. So we keep one order for each point, the first to arrive.
That makes a tie the same as a rejection, and leaves just two steps:

1. If some member is *no worse* than the candidate, turn the candidate away.
2. Otherwise, drop every member that the candidate is no worse than, and add the candidate.

## In code

An archive has to remember its members between calls, so we make it a **class**. If classes are new
to you: `Archive()` makes a new archive and runs `__init__` on it, `self` is that archive, and
`__len__` is what `len` calls. The members are a dictionary from each point to its order, and `|`
joins two dictionaries.
"""

# %% tags=["library"]
from pasa_lib import no_worse


class Archive:
    def __init__(self):
        self.members = {}

    def add(self, point, order):
        for member in self.members:
            if no_worse(member, point):
                return False
        survivors = {p: o for p, o in self.members.items() if not no_worse(point, p)}
        self.members = survivors | {point: tuple(order)}
        return True

    def __len__(self):
        return len(self.members)


# %% [markdown]
r"""
`tuple(order)` takes a copy, so that nobody can reshuffle an order after it has been pinned up. Here
are the five candidates again, as points $(T, -C)$. They are made up, so we give them no order.
"""

# %%
wall = Archive()
for point in [(20, -900), (30, -1500), (25, -700), (24, -1600), (20, -900)]:
    kept = wall.add(point, [])
    print(point, "kept    " if kept else "not kept", list(wall.members))

# %% [markdown]
r"""
## Watch it work

Now for real candidates: random orders of our shop. `Random(seed)` is a source of random numbers
that gives the same ones each time for the same **seed**, so that an experiment can be repeated.
`random_order` uses it to shuffle the jobs.
"""

# %%
from random import Random

from pasa_lib import point_of, random_order
from pasa_lib.course import example_shop

shop = example_shop()


def random_candidates(count, seed):
    rng = Random(seed)
    orders = [random_order(len(shop), rng) for _ in range(count)]
    return [(point_of(shop, order), order) for order in orders]


arrivals = random_candidates(30, seed=1203)  # a seed with which all four outcomes come up

# %% [markdown]
r"""
In the widget, the star is the candidate and the blue staircase is the archive just *before* it
arrives. The shaded area is what the archive dominates.

**Predict:** as more candidates arrive, will the archive keep growing? Step through all thirty. To
test yourself, hide the outcome and call it first.
"""

# %% tags=["drawing"]
# Draw the archive as one candidate arrives
from pasa_lib.course import colours, figure, mark, plot_cloud, plot_front, show


def draw_arrival(number, reveal=True):
    archive = Archive()
    for point, order in arrivals[: number - 1]:
        archive.add(point, order)
    before = sorted(archive.members)
    point, order = arrivals[number - 1]
    kept = archive.add(point, order)
    evicted = [member for member in before if member not in archive.members]
    if kept:
        outcome = f"evict {len(evicted)} and insert" if evicted else "insert"
    else:
        outcome = "a tie, so the first stays" if point in before else "reject"

    fig, ax = figure(size=(7.4, 3.8))
    plot_cloud(ax, [p for p, _ in arrivals[: number - 1]], "seen earlier", ms=5)
    plot_front(ax, before, "found", "the archive")
    if before:
        edge = [*before, (41, before[-1][1])]
        ax.fill_between(
            [t for t, _ in edge],
            [-c for _, c in edge],
            -150,
            step="post",
            color=colours.FOUND,
            alpha=0.1,
            lw=0,
        )
    plot_cloud(
        ax,
        evicted if reveal else [],
        "evicted",
        color=colours.BAD,
        marker="x",
        ms=11,
        mew=2,
        zorder=5,
    )
    mark(ax, point, "the candidate")
    ax.set(
        xlim=(10, 41),
        ylim=(-150, 2700),
        title=f"Candidate {number}: "
        + (
            f"{outcome}. Members: {len(before)} → {len(archive)}" if reveal else "what will happen?"
        ),
    )
    fig.legend(loc="outside right center", frameon=False)
    return fig


# %%
from pasa_lib.course import explore, slider, switch

archive_widget = explore(
    draw_arrival,
    "A candidate arrives at an archive, which is drawn as a staircase over the area that it dominates.",
    number=slider("candidate", range(1, len(arrivals) + 1), start=4),
    reveal=switch("the outcome", {"hide": False, "show": True}, start=True),
)
archive_widget

# %% [markdown]
r"""
The number of members goes up and down, since one good candidate can evict several. What never
shrinks is the shaded area. A candidate that lands inside it is rejected, and one that lands outside
makes it larger.

## A promise that we can test

A statement that is true after every step is called an **invariant**. The archive's is this:

> The members are exactly the non-dominated points among all the candidates so far.

You might doubt it. We threw evicted members away, so what if a later candidate is dominated *only*
by one of those? It cannot be. Whatever evicted that member is no worse than it, and so dominates
the candidate too.

An argument is good, and a test is better still. `non_dominated` from lesson 2 sees all the points
at once, so it is a fair judge. (`assert` stops with an error if its condition is false.)
"""

# %%
from pasa_lib import non_dominated

archive, seen = Archive(), []
for point, order in random_candidates(500, seed=1):
    archive.add(point, order)
    seen.append(point)
    assert sorted(archive.members) == non_dominated(seen)

print(f"The invariant held {len(seen)} times. The archive has {len(archive)} members.")

# %% [markdown]
r"""
It follows that the final points do not depend on the sequence in which the candidates arrive. It
also follows that the archive keeps unsupported points as gladly as any others, for it has never
heard of weights.

## What it costs

Each candidate is compared with each member twice at most: once to reject and once to evict. So the
cost depends on the size of the archive, and not on how many candidates have gone before. How large
does it get?
"""


# %%
def archive_sizes(count, seed):
    archive, sizes = Archive(), []
    for point, order in random_candidates(count, seed):
        archive.add(point, order)
        sizes.append(len(archive))
    return sizes


histories = [archive_sizes(10_000, seed) for seed in range(10)]
print("largest archive in ten runs:", max(max(sizes) for sizes in histories))

# %% tags=["drawing"]
# Draw the size of the archive in each run
import numpy as np

fig, ax = figure(size=(6.2, 3.2))
offered = np.arange(1, 10_001)
runs = ax.semilogx(offered, np.transpose(histories), color=colours.OTHER, lw=0.7)
(mean,) = ax.semilogx(offered, np.mean(histories, axis=0), color=colours.FOUND, lw=2)
ax.legend([runs[0], mean], ["one run", "mean of ten runs"])
ax.set(xlabel="candidates so far (log scale)", ylabel="members", ylim=(0, None))
show(
    fig,
    "Over ten thousand random candidates, the archive grows slowly and stays near a handful of members.",
)

# %% [markdown]
r"""
After ten thousand candidates, the wall holds a handful. With two objectives, an archive is cheap.

Do keep one thing in mind. The archive holds the best of *what it was shown*. It is the true front
only if the search happened to visit every point of the true front.

## Exercises

### Exercise 4.1: call the outcome

Given a list of member points and a candidate point, return `"tie"`, `"reject"`, `"evict"` or
`"insert"`, as in the table at the top.
"""

# %% tags=["exercise"]
from pasa_lib import dominates  # noqa: F401


def outcome(members, point):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 4.1
from pasa_lib.course import Case, check

two = [(20, -900), (30, -1500)]
check(
    "4.1",
    outcome,
    Case(
        f"(25, -1000) arriving at {two}",
        two,
        (25, -1000),
        expect="insert",
        hint="It neither dominates a member nor is dominated.",
    ),
    Case(
        f"(35, -1200) arriving at {two}",
        two,
        (35, -1200),
        expect="reject",
        hint="Look at every member before you decide.",
    ),
    Case(
        f"(24, -1600) arriving at {two}",
        two,
        (24, -1600),
        expect="evict",
        hint="Does it dominate any member?",
    ),
    Case(
        f"(20, -900) arriving at {two}",
        two,
        (20, -900),
        expect="tie",
        hint="A point does not dominate itself, so test for a tie separately.",
    ),
    Case(
        "an empty archive",
        [],
        (20, -900),
        expect="insert",
        hint="The first candidate is always kept.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def outcome(members, point):
    if point in members:
        return "tie"
    if any(dominates(member, point) for member in members):
        return "reject"
    if any(dominates(point, member) for member in members):
        return "evict"
    return "insert"
```

</details>
"""

# %% [markdown]
r"""
### Exercise 4.2: two walls

Two people searched separately, and each has an archive. Return a new `Archive` with the best of
both, and leave theirs as they are. This is all it takes to share a search between several
computers.
"""


# %% tags=["exercise"]
def merge(first, second):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 4.2
def try_merge(merge):
    first, second = Archive(), Archive()
    first.members, second.members = {(1, -1): (0, 1), (5, -5): (0, 1)}, {(4, -6): (1, 0)}
    return merge(first, second).members, sorted(first.members), sorted(second.members)


check(
    "4.2",
    merge,
    Case(
        "the points after merging (1, -1), (5, -5) with (4, -6)",
        using=lambda f: sorted(try_merge(f)[0]),
        expect=[(1, -1), (4, -6)],
        hint="A member of one may dominate a member of the other. Let `add` decide.",
    ),
    Case(
        "the members after that merge",
        using=lambda f: try_merge(f)[0],
        expect={(1, -1): (0, 1), (4, -6): (1, 0)},
        hint="Each point must keep its order. Loop over members.items().",
    ),
    Case(
        "the two original archives afterwards",
        using=lambda f: try_merge(f)[1:],
        expect=([(1, -1), (5, -5)], [(4, -6)]),
        hint="Start from a new, empty Archive().",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def merge(first, second):
    merged = Archive()
    for archive in (first, second):
        for point, order in archive.members.items():
            merged.add(point, order)
    return merged
```

</details>
"""

# %% [markdown]
r"""
### Exercise 4.3: one comparison is enough (a stretch)

Suppose that the member points are kept in a sorted list. Then only *one* member needs to be asked
whether a candidate is turned away. Which one? `bisect_right(members, point)` tells you, very
quickly, how many members sort before the point or equal it. Return `True` if the candidate is
turned away, without a loop.
"""

# %% tags=["exercise"]
from bisect import bisect_right  # noqa: F401


def turned_away(members, point):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 4.3
three = [(10, -100), (20, -200), (30, -300)]
check(
    "4.3",
    turned_away,
    Case(
        f"(25, -150) arriving at {three}",
        three,
        (25, -150),
        expect=True,
        hint="Ask the last member that sorts before the point.",
    ),
    Case(
        f"(25, -250) arriving at {three}",
        three,
        (25, -250),
        expect=False,
        hint="A member that is later than the candidate cannot turn it away.",
    ),
    Case(
        f"(5, -50) arriving at {three}",
        three,
        (5, -50),
        expect=False,
        hint="If no member sorts before it, beware: members[-1] is the last one.",
    ),
    Case(
        f"(20, -200) arriving at {three}",
        three,
        (20, -200),
        expect=True,
        hint="A tie is turned away.",
    ),
    Case("an empty archive", [], (5, -50), expect=False, hint="There is no member to ask."),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

Only members that are no later can turn the candidate away. The staircase rises, so the last of
those saves the most.

```python
def turned_away(members, point):
    before = bisect_right(members, point)
    return before > 0 and no_worse(members[before - 1], point)
```

This works for two objectives only. The library keeps the plain loop, which works for any number.

</details>
"""

# %% [markdown]
r"""
## What you learned

- An archive keeps the front of everything that it has been offered: it rejects, inserts and evicts, and the first of a
  tie stays.
- It is small and cheap, and it keeps the points that no weight can reach.
- It is only as good as its candidates.

Random orders are poor candidates: nearly all land deep in the cloud. *How do we produce good ones?*
That is [lesson 5](05_temperature.ipynb).
"""
