# %% [markdown]
r"""
# 7. Reproducing the paper

The owner has heard that PASA comes within a few percent of the best possible. *Is that true?* The
way to find out is to do the experiment again.

By the end of this lesson you will have rerun the paper's experiment, and you will be able to say
what such a rerun can and cannot show. Allow 35 minutes. The notebook itself needs about a minute to
run, or longer on a busy computer.

## What the authors did

They generated thirty shops, five of each size from 5 to 10 jobs. For each, they found the least
tardiness and the greatest savings by enumeration, ran PASA, and reported how far it fell short at
those two ends of the front.

Their shops were not published, nor were most of the ranges from which they were drawn. So **nobody
can reproduce their tables digit for digit**. What we can do is make shops of the same kind, and see
if the same *pattern* appears.

## Making shops

The paper does say how it draws due dates. Let $P$ be the total processing time. Each due date is
drawn evenly from the range

$$\left[\; P\left(1 - TF - \frac{RDD}{2}\right),\;\; P\left(1 - TF + \frac{RDD}{2}\right) \right] \tag{9}$$

The **tardiness factor** $TF$ sets how tight the dates are, and the **range of due dates** $RDD$ how
spread out. The paper has $TF = 0.6$ and $RDD = 0.4$. With 20 days of work, the dates are then
centred on day $20 \times (1 - 0.6) = 8$, and run from day 4 to day 12. This is a shop in trouble.

The other ranges are our own invention: 5 to 40 sheets a job, a processing time of sheets ÷ 10 days,
rounded up, one material for about every four jobs (at least two) at 100 to 600 dollars a sheet, and
a savings factor of 2% to 20% for each pair.
"""

# %%
from pasa_lib import exact_front, random_instance

random_instance(6, seed=1, tf=0.6, rdd=0.4)

# %% [markdown]
r"""
We also need true fronts. Enumerating ten jobs is slow, so we use the library's `exact_front`, which
gives the same points far sooner. Lesson 8 shows how it works. (The first time that it is ever used,
it takes some seconds to prepare itself.)

**Predict:** as the due dates get tighter, does the front get longer or shorter? The widget keeps
the same ten jobs and changes only their due dates.
"""

# %% tags=["drawing"]
# Draw the due dates and the front that TF and RDD give
from pasa_lib.course import figure, plot_front, plot_gantt, show


def draw_generator(tf, rdd):
    front = exact_front(random_instance(10, seed=5, tf=tf, rdd=rdd))
    fig, (left, right) = figure(2, size=(9.2, 3.9))
    plot_gantt(left, front.shop, front[0].order)
    left.set(xlim=(-13, 38), title=f"The most punctual order: T = {front[0].tardiness:g} days")
    plot_front(right, front)
    right.set_xlim(front[0].tardiness - 0.5, front[-1].tardiness + 2)
    right.set(ylim=(2000, 13500), title=f"Points on the front: {len(front)}")
    return fig


# %%
from pasa_lib.course import explore, slider

generator_widget = explore(
    draw_generator,
    "A Gantt chart with the generated due dates, beside the shop's true front.",
    tf=slider("tightness TF", [0.0, 0.2, 0.4, 0.6, 0.8, 1.0], start=0.2),
    rdd=slider("spread RDD", [0.0, 0.2, 0.4, 0.6, 0.8, 1.0], start=0.4),
)
generator_widget

# %% [markdown]
r"""
With loose dates there is less of a conflict: the shop can group its materials and still be nearly
on time, so the front shrinks, even to a single point. Tighter dates push the front to the right
(watch the axis) and give it more points, up to about the paper's 0.6. Beyond that nearly every job
is late whatever we do, and some due dates are negative, which means already overdue. Spreading out
loose dates brings the conflict back, since some jobs become urgent. So the paper's setting is a
fair one, with a real trade-off to find.

## The measure

The paper scores each end of the front by its **relative percentage deviation** from the best
possible value:

$$RPD = \frac{|\text{obtained} - \text{best}|}{\text{best}} \times 100 \tag{10}$$

In its problem 27, the least tardiness is 32 and PASA found 33, so the RPD is
$100 \times 1/32 = 3.13$. We have added the bars $|\;|$, which drop a minus sign: savings fall short
from below, and the paper's table shows that shortfall as positive. The **MRPD** is the mean RPD
over the five shops of one size. If the best value is 0 and we miss it, no percentage makes sense,
and `rpd` says `nan`, "not a number".
"""

# %%
from pasa_lib import mrpd, rpd

rpd(33, best=32), rpd(0, best=0), rpd(1, best=0)

# %% [markdown]
r"""
## The experiment

We number the problems 1 to 30, as the paper does, and use that number as the seed of the shop. Each
gets one run of PASA, with a seed of its own. `track` wraps a loop in a progress bar.

**Predict:** at how many jobs will PASA first miss an end of the front?
"""

# %%
from pasa_lib import pasa
from pasa_lib.course import track

sizes = {number: 5 + (number - 1) // 5 for number in range(1, 31)}
shops = {number: random_instance(size, seed=number) for number, size in sizes.items()}
exact = {number: exact_front(shop) for number, shop in shops.items()}
found = {n: pasa(shops[n], seed=100 + n).front for n in track(shops, "Thirty runs")}

# %% [markdown]
r"""
A front is sorted by tardiness. So its first schedule has the least tardiness, and its last has the
greatest savings.
"""

# %%
from pasa_lib import Table


def deviations(front, true):
    return rpd(front[0].tardiness, true[0].tardiness), rpd(front[-1].savings, true[-1].savings)


rows = []
for number, size in sizes.items():
    ours, true = found[number], exact[number]
    in_t, in_c = deviations(ours, true)
    rows.append(
        (
            number,
            size,
            true[0].tardiness,
            ours[0].tardiness,
            round(in_t, 2),
            true[-1].savings,
            ours[-1].savings,
            round(in_c, 2),
        )
    )
Table(
    ["problem", "jobs", "best T", "PASA T", "RPD T", "best C", "PASA C", "RPD C"],
    rows,
    "Our Table I",
)

# %% [markdown]
r"""
Our problem 27 is not their problem 27, so rows cannot be compared. The means for each size can. The
published ones are from Table I of Hanoun, Nahavandi and Kull (2011).
"""

# %%
published = {5: (0, 0), 6: (0, 0), 7: (0, 0), 8: (0, 0), 9: (0, 0.24), 10: (2.87, 1.59)}

summary = []
for size, (their_t, their_c) in published.items():
    in_t, in_c = zip(*[deviations(found[n], exact[n]) for n in sizes if sizes[n] == size])
    summary.append((size, round(mrpd(in_t), 2), their_t, round(mrpd(in_c), 2), their_c))
Table(["jobs", "T, ours", "T, published", "C, ours", "C, published"], summary, "MRPD, in percent")

# %% [markdown]
r"""
**The pattern is reproduced.** Both ends are exact on the small shops, and begin to slip at nine or
ten jobs, by a few percent at most. The paper's text quotes 2.87% and 1.59% as its averages. You can
see that these are the means for ten jobs alone, so there the authors undersold their own result.

Why does the slipping start just there? $8!$ is 40,320, $9!$ is 362,880 and $10!$ is 3,628,800. The
budget is 245,850.

## The fronts themselves

The paper's Table II lists the whole archive for one problem of each size. Here is ours for the same
problem numbers. A star marks a point that is not on the true front.
"""

# %% tags=["drawing"]
# Tabulate six archives side by side
from itertools import zip_longest

listed = [1, 6, 11, 16, 22, 27]
columns = []
for number in listed:
    true_points = {schedule.point for schedule in exact[number]}
    columns.append(
        [
            f"{s.tardiness:g}, {s.savings:.0f}{'' if s.point in true_points else ' *'}"
            for s in found[number]
        ]
    )
Table([f"problem {number}" for number in listed], zip_longest(*columns), "Our Table II: T, C")

# %% [markdown]
r"""
The published lists have 3, 4, 7, 8, 15 and 12 entries. Ours are shorter, as our ranges are not
theirs, but they too tend to grow with the shop. That is some support for our reading of Eq. 2 in
lesson 1, since under the printed one every front would be a single point.

The paper's Figures 2 and 3 set the archive against the true front for problems 22 and 27. These are
ours.
"""

# %%
fig, axes = figure(2)
for ax, figure_number, number in zip(axes, [2, 3], [22, 27]):
    plot_front(ax, exact[number], label="the true front")
    plot_front(ax, found[number], "found", label="PASA")
    ax.set_title(f"Our Figure {figure_number}: problem {number}, {sizes[number]} jobs")
axes[0].legend(loc="lower right")
show(
    fig,
    "With nine jobs PASA has the whole true front. With ten, most of its points lie beneath it.",
)

# %% [markdown]
r"""
Problem 22 went perfectly, though exercise 7.3 will show that it was the only one of its size that
did. Now look at the empty circles. Problem 27 has a perfect row in our Table I: PASA matched the
least tardiness with one schedule, and the greatest savings with another. Yet only one of its points
is on the true front. Table I cannot see that.

## What one seed can show

The paper reports one result for each problem, and so far so have we. But PASA throws dice. Here is
problem 27 again, with eight other seeds.
"""

# %%
from pasa_lib.course import plot_spread

reruns = [pasa(shops[27], seed=seed).front for seed in track(range(1, 9), "Eight more seeds")]
in_t, in_c = zip(*[deviations(front, exact[27]) for front in reruns])

fig, ax = figure(size=(6.2, 2.2))
plot_spread(
    ax,
    {"tardiness end": in_t, "savings end": in_c},
    "RPD (%): a dot for each seed, a bar at the mean",
)
show(fig, "The deviations of eight runs on one shop, which range from zero to a few percent.")

# %% [markdown]
r"""
The same method on the same shop is sometimes exact and sometimes a few percent out. That spread is
as large as the differences between our table and theirs. One seed can show a broad pattern over
thirty shops. It cannot support the second digit of a mean, or tell you that one method is a little
better than another. From here on we show the spread.

## Exercises

### Exercise 7.1: the due-date range

Return the two ends of the range in Eq. 9, for a list of processing times.
"""


# %% tags=["exercise"]
def due_date_range(processing, tf, rdd):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 7.1
from pasa_lib.course import Case, check

check(
    "7.1",
    due_date_range,
    Case(
        "20 days of work, TF 0.6 and RDD 0.4",
        [5, 7, 8],
        0.6,
        0.4,
        expect=(4, 12),
        hint="Half of RDD goes on each side of 1 - TF.",
    ),
    Case(
        "10 days of work, TF 1 and RDD 0.4",
        [10],
        1,
        0.4,
        expect=(-2, 2),
        hint="A due date may be negative: that job is late already.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def due_date_range(processing, tf, rdd):
    total = sum(processing)
    return total * (1 - tf - rdd / 2), total * (1 - tf + rdd / 2)
```

</details>
"""

# %% [markdown]
r"""
### Exercise 7.2: check the published table

Some things can be checked without the authors' data. Every list in their Table II should be
non-dominated, yet two of the 49 points are not. The next cell loads the table as a dictionary from
each problem number to its $(T, C)$ pairs. Return the two intruders, as a list of `(problem, T, C)`.
"""

# %%
import csv

table_2 = {}
with open("data/published_table_2.csv") as file:
    for row in csv.DictReader(file):
        table_2.setdefault(int(row["problem"]), []).append((int(row["T"]), float(row["C"])))
table_2[1]

# %% tags=["exercise"]
from pasa_lib import dominates  # noqa: F401


def intruders(table):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 7.2
check(
    "7.2",
    intruders,
    Case(
        "a made-up table {1: [(1, 50), (2, 40), (3, 60)]}",
        {1: [(1, 50), (2, 40), (3, 60)]},
        expect=[(1, 2, 40)],
        hint="These are (T, C) pairs, but `dominates` takes points (T, -C).",
    ),
    Case(
        "the number of intruders in Table II",
        table_2,
        using=lambda f, table: len(f(table)),
        expect=2,
        hint="Compare points within one problem only. Equal savings with more tardiness is dominated.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def intruders(table):
    return [
        (problem, t, c)
        for problem, pairs in table.items()
        for t, c in pairs
        if any(dominates((other_t, -other_c), (t, -c)) for other_t, other_c in pairs)
    ]
```

They are (34, 20439.54) in problem 16 and (76, 13909.94) in problem 22. Each has the same savings as
the point before it, and is later. We cannot know the cause. One likely culprit is rounding: the
same savings added up in another sequence can differ in the last digit, and so look like a gain.
This is why `evaluate` rounds its totals.

</details>
"""

# %% [markdown]
r"""
### Exercise 7.3: the column that Table I lacks

Return the fraction of the true front's points that a front has found. Then try it on `found[n]` and
`exact[n]` for problems 21 to 30.
"""


# %% tags=["exercise"]
def fraction_found(front, true):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 7.3
from pasa_lib import share_found

check(
    "7.3",
    fraction_found,
    Case(
        "a front that is the true front",
        exact[27],
        exact[27],
        expect=1,
        hint="Compare the schedules' `.point`.",
    ),
    Case(
        "the first two points of a true front",
        exact[27][:2],
        exact[27],
        expect=2 / len(exact[27]),
        hint="Divide by the size of the true front.",
    ),
    *[
        Case(
            f"problem {n}",
            found[n],
            exact[n],
            expect=share_found(found[n], exact[n]),
            hint="A point counts only if both its T and its C match. Compare `.point`, not `.order`.",
        )
        for n in shops
    ],
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def fraction_found(front, true):
    points = {schedule.point for schedule in front}
    return sum(schedule.point in points for schedule in true) / len(true)
```

The library calls this `share_found`. At nine jobs only problem 22 has all of its front. At ten, no
run has more than a third.

</details>
"""

# %% [markdown]
r"""
## What you learned

- Without the authors' data a result can be reproduced in pattern only, and this one is: exact on small shops, and a few percent out at ten jobs.
- One seed is one draw from a spread.
- The experiment looks only at the two ends of the front, and stops just where the orders begin to outnumber the budget.

So the paper's claim holds, as far as it goes. *What happens between the ends, and beyond ten jobs?*
That is [lesson 8](08_quality.ipynb).
"""
