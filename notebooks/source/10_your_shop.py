# %% [markdown]
r"""
# 10. Your own shop

It is the last Friday of February, and March's thirty jobs are in a spreadsheet. *What goes on the
workshop wall on Monday?*

By the end of this lesson you will be able to go from a spreadsheet to a printed schedule, and to
give a reason for the schedule that you chose. Allow 35 minutes, and bring a job list of your own if
you have one.

## The spreadsheet

The month is invented, but its file is like those that people really keep, with a title on top,
hours for the work and calendar dates for the customers.
"""

# %%
from pathlib import Path

print(*Path("data/march.csv").read_text().splitlines()[:6], sep="\n")

# %% [markdown]
r"""
`read_jobs` reads CSV files and Excel workbooks. It knows many ways of writing things, but where a
file could mean two things it will not guess. It lists everything that it needs at once.
"""

# %%
from pasa_lib import JobListError, read_jobs

try:
    read_jobs("data/march.csv")
except JobListError as error:
    print(error)

# %% [markdown]
r"""
Fair enough. Our model counts working days from time 0, so it has to know when that is, and how long
a day is. A job is due at the end of its day, and weekends do not count. So a job due on Monday 8
March has a due date of 6.
"""

# %%
shop = read_jobs("data/march.csv", start="2027-03-01", hours_per_day=8)
shop

# %% [markdown]
r"""
The clinic and the pharmacy have priority 2, so each day that they wait counts twice in $T$.

## The front

`best_front` uses lesson 8's exact method if that is quick, and lesson 9's `solve` if not. It tells
you which.
"""

# %%
from pasa_lib import best_front

front, proven_exact = best_front(shop)
print(f"{len(front)} schedules. Proven exact: {proven_exact}")

# %% [markdown]
r"""
Nobody can weigh that many schedules. To get a feel for them, take every tenth and the last, and let
`steps` show what each adds to the one before.
"""

# %%
from pasa_lib import steps

tour = [*range(0, len(front) - 1, 10), len(front) - 1]
steps(front, tour)

# %% [markdown]
r"""
Read the last column as an offer: *be one more day late, and save this much.* The first offers are
worth hundreds of dollars a day, and the last ones only tens.

**Predict:** as you walk up the front, how will the Gantt chart change? Will everybody be a little
later, or a few customers a lot?
"""

# %%
from pasa_lib.course import explore, front_and_gantt, slider

walk_widget = explore(
    lambda index: front_and_gantt(front, front[index]),
    "The month's front with one schedule starred, beside that schedule's Gantt chart.",
    index=slider("schedule number", tour),
)
walk_widget

# %% [markdown]
r"""
The colours gather into longer runs, and a few red lines grow very long. $T$ is a total, and does
not care whether ten customers wait one day or one customer waits ten. Always look at the chart
before you trust the number.

## Three ways to choose

The paper ends by handing the front to a "decision maker". That is now you. Which way suits you
depends on what you know.

1. **You know what a day late costs**, in penalties or goodwill. Then take the schedule with the most savings after that cost. This is lesson 3's sliding line, so it picks a supported point.
2. **You have a limit**, such as thirty days of tardiness in all. Then take the schedule that saves most within it. This can reach any point.
3. **You know neither.** Then start at the **knee**: the point farthest above the straight line between the front's two ends, which is dashed below. It is a place to begin a discussion, and no more.
"""

# %%
from pasa_lib import Table, at_late_cost, knee, within_tardiness

choices = {
    "a day late costs 150": at_late_cost(front, 150),
    "at most 30 days": within_tardiness(front, 30),
    "the knee": knee(front),
}
Table(
    ["rule", "tardiness", "savings"],
    [(rule, s.tardiness, s.savings) for rule, s in choices.items()],
)

# %% tags=["drawing"]
# Draw the three choices on the front
from pasa_lib.course import colours, figure, mark, plot_front, show

fig, ax = figure()
plot_front(ax, front, "found")
ax.plot(
    [front[0].tardiness, front[-1].tardiness],
    [front[0].savings, front[-1].savings],
    "--",
    color=colours.OTHER,
)
for (rule, schedule), offset in zip(choices.items(), [(12, -2), (12, -12), (-52, 8)]):
    mark(ax, schedule)
    ax.annotate(rule, (schedule.tardiness, schedule.savings), offset, textcoords="offset points")
show(fig, "Three starred choices on the month's front, and the dashed line between its ends.")

# %% [markdown]
r"""
## For the wall

Say that the owner puts a day late at 150 dollars. `timetable` turns that schedule back into
calendar dates.
"""

# %%
from pasa_lib import timetable

chosen = choices["a day late costs 150"]
timetable(chosen)

# %% [markdown]
r"""
To keep it, run `write_schedule(chosen, "march-plan.xlsx", front=front)`, after importing
`write_schedule` from `pasa_lib`. You get a workbook that is ready to print. It will not replace a
file that is already there. Any of these tables also becomes a pandas DataFrame with `.to_pandas()`.

The whole lesson so far is also one command in a terminal:

```
pasa solve data/march.csv --start 2027-03-01 --hours-per-day 8 --late-cost 150 --out march-plan.xlsx
```

## Your turn

1. Open [the template](data/template.csv) in a spreadsheet program. It is `template.csv` in the `data` folder. Type your jobs over it, and save it under a new name. Its times and due dates are in working days from now, and its `savings_factor` is the share of the sheets saved when two jobs are cut together. If you have no figure for that, try 10%. Spell each material the same way throughout.
2. Press **Job list** below, and pick your file. If it has calendar dates or hours, fill in the boxes. If anything is wrong, you will be told the row and the cure.
3. Walk along the front, and press **Save this schedule**. Each save makes a new workbook beside this notebook.

The file goes only to the computer on which this notebook runs. **Pair factors** is for an optional
second table, with a savings factor for single pairs of jobs. [Job lists](reference/job-lists.md)
describes both files.
"""

# %%
from pasa_lib.course import planner

planner_widget = planner("data/template.csv")
planner_widget

# %% [markdown]
r"""
## What the model leaves out

A schedule is only as good as the model behind it. Before you pin one up, ask which of these matter
in your shop.

- **There is one machine, and it never stops.** There is no edging, assembly or delivery, and there are no holidays or breakdowns. Set each due date to when the *cutting* must be done.
- **Every job can start now.** No job waits for its timber or for a final measurement.
- **Changing material takes no time.** Set-up is part of a job's time, whatever came before it.
- **Savings come from neighbours only**, by a fixed factor. Real offcuts depend on shapes, and can be kept for next week. In a run of three, the middle job's sheets count twice, so check the factors against your bills.
- **Finishing early is free**, though finished work takes up floor space.
- **Lateness adds up evenly.** Lesson 11 deals with that.
- **Times are known, and no new job arrives.** Lesson 12 deals with that.

## Exercises

### Exercise 10.1: a savings target

The owner says: "I need to save at least this much." Return the least tardy schedule of the front
that does, or `None` if none does. Both checks in this lesson use the front of our old eight-job
shop, which they call `small_front`.
"""


# %% tags=["exercise"]
def saving_at_least(front, target):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 10.1
from pasa_lib import enumerate_front
from pasa_lib.course import Case, check, example_shop

small_front = enumerate_front(example_shop())


def tardiness_chosen(function, *arguments):
    return function(small_front, *arguments).tardiness


check(
    "10.1",
    saving_at_least,
    Case(
        "the tardiness chosen for a target of 2000 in our eight-job shop",
        2000,
        using=tardiness_chosen,
        expect=16,
        hint="The front is sorted. Return the first schedule that saves enough.",
    ),
    Case(
        "the tardiness chosen for a target of 1984",
        1984,
        using=tardiness_chosen,
        expect=14,
        hint="'At least' includes equal.",
    ),
    Case("a target of 9000", small_front, 9000, expect=None, hint="No schedule saves that much."),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def saving_at_least(front, target):
    for schedule in front:
        if schedule.savings >= target:
            return schedule
    return None
```

</details>
"""

# %% [markdown]
r"""
### Exercise 10.2: a promise to one customer (a stretch)

One job simply must be on time. Return the schedule of the front that saves most among those in
which the job called `name` is not late, or `None` if there is none. A schedule has `.order` and
`.shop`, and the shop has `.names`, `.processing` and `.due`.
"""


# %% tags=["exercise"]
def keeping_promise(front, name):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 10.2
check(
    "10.2",
    keeping_promise,
    Case(
        "the tardiness chosen for the doors in our eight-job shop",
        "Doors",
        using=tardiness_chosen,
        expect=16,
        hint="Follow the clock through each schedule. Of those that keep the promise, take the last.",
    ),
    Case(
        "the tardiness chosen for the wardrobe",
        "Wardrobe",
        using=tardiness_chosen,
        expect=19,
        hint="Finishing exactly on the due date is on time.",
    ),
    Case(
        "the kitchen",
        small_front,
        "Kitchen",
        expect=None,
        hint="The kitchen is late in every schedule of this front.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def keeping_promise(front, name):
    for schedule in reversed(front):
        shop, clock = schedule.shop, 0
        for job in schedule.order:
            clock += shop.processing[job]
            if shop.names[job] == name and clock <= shop.due[job]:
                return schedule
    return None
```

`keeping_promise(small_front, "Kitchen")` gives `None`, though cutting it first would plainly keep
the promise. A front holds only the orders that are best for $T$ and $C$. If something else matters,
the search has to be told: here, by giving that job a high priority and solving again.

</details>
"""

# %% [markdown]
r"""
## What you learned

- `read_jobs`, `best_front` and `write_schedule` take you from a spreadsheet to the wall.
- Choose by a price if you have one, by a limit if you have that, and otherwise start at the knee.
- The front knows only what the model knows.

We saw that a small total can hide one very unhappy customer. *Can we make that an objective too?*
That is [lesson 11](11_third_objective.ipynb).
"""
