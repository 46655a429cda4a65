# %% [markdown]
r"""
# 1. The objectives

It is Monday morning, and someone has chalked an order for the eight jobs on the wall. *How good is
it?*

To search for good orders, we must first be able to score one. By the end of this lesson you will be
able to work out an order's **tardiness** and **savings**, by hand and in code, and read both off a
Gantt chart. A number that we want to make as small or as large as we can is called an
**objective**, and these are our two. Allow 30 minutes.

## The shop

Each job has a **processing time**, the days that it needs on the machine, and a **due date**,
counted in days from now. It also needs some sheets of one material.
"""

# %%
names = ["Kitchen", "Wardrobe", "Vanity", "Doors", "Laundry", "Shelves", "Bench", "Pantry"]
processing = [4, 3, 2, 2, 2, 3, 1, 2]
due = [7, 3, 6, 12, 11, 15, 16, 8]
materials = ["oak", "melamine", "walnut", "oak", "melamine", "walnut", "oak", "melamine"]
sheets = [24, 22, 6, 10, 16, 12, 7, 19]

# %% [markdown]
r"""
Each material has a price for a sheet, and a **savings factor**: the share of the sheets that is
saved when two jobs of that material are cut back to back.
"""

# %%
sheet_cost = {"oak": 200, "melamine": 60, "walnut": 250}
savings_factor = {"oak": 0.10, "melamine": 0.15, "walnut": 0.12}

# %% [markdown]
r"""
The course's library, `pasa_lib`, keeps all this in one object. Optimisers call one set of data for
a problem an *instance*. We will just call it the shop.
"""

# %%
from pasa_lib import Instance

shop = Instance.from_materials(
    processing, due, materials, sheets, sheet_cost, savings_factor, names=names
)
shop

# %% [markdown]
r"""
An **order** is a list of job indices, first job first: `[1, 0, 3]` means the wardrobe, then the
kitchen, then the doors. The machine starts at time 0, does one job at a time and never stands idle.
So the order settles everything.

## Tardiness

Take just those three jobs, and follow the clock.

| Job | Takes | Finishes at | Due at | Days late |
|---|---|---|---|---|
| Wardrobe | 3 | 3 | 3 | 0 |
| Kitchen | 4 | 7 | 7 | 0 |
| Doors | 2 | 9 | 12 | 0 |

Nobody waits. Now put the wardrobe last, which is the order `[0, 3, 1]`.

| Job | Takes | Finishes at | Due at | Days late |
|---|---|---|---|---|
| Kitchen | 4 | 4 | 7 | 0 |
| Doors | 2 | 6 | 12 | 0 |
| Wardrobe | 3 | 9 | 3 | **6** |

The doors are six days early, but that is no comfort to the customer who wants a wardrobe. Being
early earns nothing. If job $j$ finishes at $c_j$ and is due at $d_j$, the **total tardiness** is

$$T = \sum_j \max(0,\; c_j - d_j) \tag{3}$$

The sign $\sum_j$ says "add this up over all jobs $j$", and (3) is the equation's number in the
paper. We keep those numbers, though we meet the equations in another sequence. The code follows the
clock, as we did.
"""


# %% tags=["library"]
def total_tardiness(shop, order):
    clock = total = 0.0
    for job in order:
        clock += shop.processing[job]
        if clock > shop.due[job]:
            total += shop.priority[job] * (clock - shop.due[job])
    return total


# %%
total_tardiness(shop, [1, 0, 3]), total_tardiness(shop, [0, 3, 1])

# %% [markdown]
r"""
The code has one thing that the paper lacks. A job's **priority** multiplies its days late, so a
customer with priority 3 counts three times. All our priorities are 1, which gives Eq. 3.

## Savings

The kitchen needs 24 sheets of oak and the doors need 10. Cut together, they save 10% of those 34
sheets. At 200 dollars a sheet that is $200 \times 34 \times 0.10 = 680$ dollars. In general, if
jobs $j$ and $k$ share a material with sheet cost $M$ and factor $S$, and need $N_j$ and $N_k$
sheets, their **cost saving** is

$$CS_{jk} = M \, (N_j + N_k) \, S \tag{1}$$

Jobs of different materials save nothing. (The paper lets each pair of jobs have its own factor. One
for each material will do for us.) `shop.savings` holds Eq. 1 for every pair: find the 680.
"""

# %% tags=["drawing"]
# Show shop.savings as a table
from pasa_lib import Table

Table(["saving with", *names], [[name, *row] for name, row in zip(names, shop.savings)])

# %% [markdown]
r"""
A pair earns its saving only if the two jobs are **neighbours** in the order. So the **total
savings** are

$$C = \sum_{j \text{ directly before } k} CS_{jk} \tag{2}$$

Here we have had to make an assumption. As printed, the paper's Eq. 2 adds up *all* pairs, which
would give every order the same $C$ and leave nothing to optimise. Its text speaks of jobs made in
sequence, so we count neighbours. A job in the middle of three of a kind saves with both its
neighbours.

In the code, `pairwise([0, 3, 1])` gives the pairs `(0, 3)` and `(3, 1)`, and `.item(j, k)` reads
row `j`, column `k` of the table.
"""

# %% tags=["library"]
from itertools import pairwise


def total_savings(shop, order):
    total = 0.0
    for first, second in pairwise(order):
        total += shop.savings.item(first, second)
    return total


# %%
total_savings(shop, [0, 3, 1]), total_savings(shop, [0, 1, 3])

# %% [markdown]
r"""
Put the wardrobe between the two oak jobs, and the 680 dollars are gone.

The two functions that you have just read are the library's own. Its `evaluate` checks that an order
holds every job once, calls both, and returns $(T, C)$. That is the pattern of the course: we build
a piece in one lesson and import it afterwards.

## Two sensible rules

A foreman with an eye on the calendar cuts the jobs by **due date**, earliest first. One with an eye
on the timber bill **groups them by material**, and goes by due date within each group. Both rules
are a `sorted` with a different key. (`lambda job: due[job]` is a function with no name, which takes
`job` and returns `due[job]`. A key with two parts sorts by the first, and breaks ties by the
second.)
"""

# %%
from pasa_lib import evaluate

jobs = range(len(shop))
by_due_date = sorted(jobs, key=lambda job: due[job])
by_material = sorted(jobs, key=lambda job: (materials[job], due[job]))

print("by due date:", by_due_date, evaluate(shop, by_due_date))
print("by material:", by_material, evaluate(shop, by_material))

# %% [markdown]
r"""
A **Gantt chart** shows where those numbers come from. Time runs to the right, and the jobs run down
the page in the order in which they are cut.
"""

# %%
from pasa_lib.course import figure, plot_gantt, show

fig, (left, right) = figure(2)
plot_gantt(left, shop, by_due_date)
plot_gantt(right, shop, by_material, legend=False)
left.set_title("By due date\n" + left.get_title())
right.set_title("By material\n" + right.get_title())
show(fig, "Gantt charts by due date, with one saving, and by material, with five savings.")

# %% [markdown]
r"""
Add up the lengths of the red lines and you have $T$. Add up the green numbers and you have $C$. By
due date, on the left, the colours are scattered and only one pair saves anything. By material, on
the right, the shop saves several times as much and is later.

## Your turn at the wall

**Predict:** can any order be *less* late than the due-date order's 16 days?

Pick a job in the list and move it with the buttons. The left chart shows how your order compares
with the two rules. Up and to the left is better.
"""

# %% tags=["drawing"]
# Draw the reader's order beside the two rules
from pasa_lib import Schedule
from pasa_lib.course import colours, mark, plot_cloud


def draw_order(order):
    fig, (left, right) = figure(2, width_ratios=[2, 3])
    for name, rule in [("by due date", by_due_date), ("by material", by_material)]:
        tardiness, savings = evaluate(shop, rule)
        plot_cloud(left, [(tardiness, -savings)], color=colours.RIVAL, marker="s", ms=7)
        left.annotate(name, (tardiness, savings), (9, -3), textcoords="offset points")
    mark(left, Schedule(shop, order))
    left.set(xlim=(10, 41), ylim=(-150, 2800), title="The star is your order")
    plot_gantt(right, shop, order)
    return fig


# %%
from pasa_lib.course import explore, reorder

order_widget = explore(
    draw_order,
    "The tardiness and savings of your order, beside its Gantt chart.",
    order=reorder(shop, by_due_date),
)
order_widget

# %% [markdown]
r"""
It can. Move the kitchen three places later, so that it follows the doors:
"""

# %%
kitchen_later = [1, 2, 7, 4, 3, 0, 5, 6]
evaluate(shop, kitchen_later)

# %% [markdown]
r"""
This is less late *and* saves more. The kitchen is long, and letting it be very late allows three
short jobs to be on time. A sensible rule is not always a good one. No simple rule is known that
always gives the least total tardiness, and that is with only one objective to think about.

## Exercises

### Exercise 1.1: finishing times

Return the times at which the jobs finish, as a list in the order in which they are cut.
"""


# %% tags=["exercise"]
def finish_times(shop, order):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 1.1
from pasa_lib.course import Case, check

check(
    "1.1",
    finish_times,
    Case(
        "the kitchen alone",
        shop,
        [0],
        expect=[4],
        hint="Move the clock on before you note the time.",
    ),
    Case(
        "the order [1, 0, 3]",
        shop,
        [1, 0, 3],
        expect=[3, 7, 9],
        hint="Loop over `order`, and keep a running clock.",
    ),
    Case(
        "another shop, whose two jobs take 5 and 6 days",
        Instance([5, 6], [0, 0]),
        [1, 0],
        expect=[6, 11],
        hint="Use shop.processing, so that it works for any shop.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def finish_times(shop, order):
    clock, times = 0, []
    for job in order:
        clock += shop.processing[job]
        times.append(clock)
    return times
```

</details>
"""

# %% [markdown]
r"""
### Exercise 1.2: unhappy customers

Tardiness counts days. A shop might rather count phone calls. Return how many jobs finish late.
"""


# %% tags=["exercise"]
def count_late(shop, order):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 1.2
check(
    "1.2",
    count_late,
    Case(
        "the order [0, 3, 1]",
        shop,
        [0, 3, 1],
        expect=1,
        hint="Count the late jobs, not their days. A due date belongs to a job, not to a place: shop.due[job].",
    ),
    Case(
        "the order [1, 0, 3]",
        shop,
        [1, 0, 3],
        expect=0,
        hint="A job that ends exactly on its due date is on time.",
    ),
    Case(
        "the due-date order",
        shop,
        [1, 2, 0, 7, 4, 3, 5, 6],
        expect=6,
        hint="Compare the clock with shop.due[job].",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def count_late(shop, order):
    clock = late = 0
    for job in order:
        clock += shop.processing[job]
        if clock > shop.due[job]:
            late += 1
    return late
```

</details>
"""

# %% [markdown]
r"""
### Exercise 1.3: the biggest saving (a stretch)

Grouping by material saves 2,244 dollars, but the order *within* a group matters too. Return an
order of all eight jobs that saves as much as possible. Reason it out from Eq. 1, and use the widget
to test your idea.
"""


# %% tags=["exercise"]
def thriftiest_order():
    raise NotImplementedError  # return a list such as [0, 1, 2, 3, 4, 5, 6, 7]


# %% tags=["check"]
# Run this cell to check exercise 1.3
check(
    "1.3",
    thriftiest_order,
    Case(
        "the savings of your order",
        using=lambda answer: evaluate(shop, answer())[1],
        expect=2551,
        hint="In a group of three, whose sheets are counted twice?",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

The job in the middle of a group has two neighbours, so its sheets count twice. Put the job with the
most sheets there: the wardrobe among the melamine, and the kitchen among the oak.

```python
def thriftiest_order():
    return [4, 1, 7, 2, 5, 3, 0, 6]
```

</details>
"""

# %% [markdown]
r"""
## What you learned

- An order has two scores: its tardiness $T$, which should be small, and its savings $C$, which should
  be large. `evaluate(shop, order)` gives both.
- $T$ depends on *when* each job finishes. $C$ depends on *which jobs are neighbours*.
- Simple rules give reasonable orders, but they can be beaten.

Moving the kitchen was plainly an improvement, since both numbers got better. But which is better,
by due date or by material? [Lesson 2](02_dominance.ipynb) says what "better" can mean with two
numbers.
"""
