# %% [markdown]
r"""
# 6. Full PASA

The owner does not want the best order for one weight. *Can one search bring back the whole front?*

By the end of this lesson you will have assembled the paper's algorithm from the parts that you
already know. The paper sets it out as a listing called Figure 1, and so we call it that too. You
will then check it against the true front, and run it on a job list of your own. Allow 45 minutes.

## The plan

> For each of eleven weights in turn, anneal down the cooling schedule. Offer every order that the search moves to, at any weight and any
> temperature, to one archive. At the end, the archive is the answer.

The weights are meant to send the search towards different parts of the front, and the archive picks
up whatever it passes on the way. Heating up again for each new weight is called **re-annealing**.
Here are the parts, all from the library now.
"""

# %%
from random import Random

from pasa_lib import (
    Archive,  # lesson 4
    acceptance_probability,  # lesson 5
    cooling_schedule,  # lesson 5
    dominates,  # lesson 2
    energy,  # lesson 3
    mean_gap,  # lesson 5
    point_of,  # lesson 2
    random_order,  # lesson 4
    start_temperature,  # lesson 5
    swap,  # lesson 5
)
from pasa_lib.course import example_shop

shop = example_shop()

# %% [markdown]
r"""
## One new part: when to move

In lesson 5 the energy alone decided whether to take a move. Figure 1 asks about dominance first.
Suppose that the search stands at $(T, C) = (20, 1500)$:

| Candidate | It is | Figure 1 says |
|---|---|---|
| (18, 1700) | better in both | take it |
| (30, 1510) | a trade-off, though a poor one | take it |
| (22, 1400) | dominated | let Eq. 7 decide |

In terms of lesson 2's four quarters, three are always open, and only the dominated one depends on
the temperature. That is a big change from lesson 5. The thought is that a trade-off might be on its
way to another part of the front. The cost is that such a search can keep moving however cold it is.

Here are both **acceptance rules**. They take the same arguments so that one can stand in for the
other: the `old` and `new` points, and the `change` in energy between them.
"""


# %% tags=["library"]
def accept_by_energy(old, new, change, temperature, rng):
    return rng.random() < acceptance_probability(change, temperature)


def accept_unless_dominated(old, new, change, temperature, rng):
    return not dominates(old, new) or accept_by_energy(old, new, change, temperature, rng)


# %% [markdown]
r"""
## One weight

This is lesson 5's annealing with 150 candidates a level, the new rule and the archive. It also
keeps a **best** order, from which the next weight will start, so that it need not begin from
nothing. In Figure 1, the best is replaced only by an order that dominates it.
"""


# %%
def anneal_one_weight(shop, best, weights, temperatures, archive, rng):
    order, point = best, point_of(shop, best)
    best_point = point
    for temperature in temperatures:
        for _ in range(150):
            candidate = swap(order, rng)
            new_point = point_of(shop, candidate)
            change = energy(new_point, weights) - energy(point, weights)
            if accept_unless_dominated(point, new_point, change, temperature, rng):
                order, point = candidate, new_point
                archive.add(point, order)
                if dominates(point, best_point):
                    best, best_point = order, point
    return best


# %% [markdown]
r"""
## All the weights

What remains is to pick a random start, calibrate once, and loop over the weights.
`even_weights(11)` gives the pairs $(w, 1 - w)$ for $w = 0, 0.1, \dots, 1$.
"""

# %%
from pasa_lib import even_weights


def figure_1(shop, seed):
    rng, archive = Random(seed), Archive()
    best = random_order(len(shop), rng)
    archive.add(point_of(shop, best), best)

    all_weights = even_weights(11)
    gap = mean_gap(lambda order: energy(point_of(shop, order), all_weights[0]), len(shop), rng)
    temperatures = cooling_schedule(start_temperature(gap, 0.95), 0.98, 0.05)

    for weights in all_weights:
        best = anneal_one_weight(shop, best, weights, temperatures, archive, rng)
    return archive


# %% [markdown]
r"""
That is the whole of PASA. It tries 11 weights × 149 levels × 150 candidates, which is 245,850 in
all. The number of candidates that a search may try is called its **budget**. Run it, and lay the
archive over the true front from lesson 2.
"""

# %%
from pasa_lib import enumerate_front
from pasa_lib.course import figure, plot_front, show

archive = figure_1(shop, seed=1)
true_front = enumerate_front(shop)

fig, ax = figure()
plot_front(ax, true_front, label="the true front")
plot_front(ax, archive.members, "found", label="PASA's archive")
ax.legend()
show(fig, "Each of the eight circles of the true front has a blue dot from PASA inside it.")

# %% [markdown]
r"""
It has all eight points, the four unsupported ones included.

## The library's version

`pasa` is the same loop, with checks on its input and a progress bar. With the same seed it makes
the very same moves as ours. It returns a result, which holds the `front` and the number of
candidates tried, or `evaluations`.
"""

# %%
from pasa_lib import pasa

result = pasa(shop, seed=1, trace=True)
print("same archive as ours:", {s.point: s.order for s in result.front} == archive.members)
print(f"evaluations: {result.evaluations:,}")

# %% [markdown]
r"""
`trace=True` asked it to keep a list with a note of every level. Here is the first.
"""

# %%
first = result.trace[0]
print("weights:", first.weights)
print(f"temperature: {first.temperature:,.0f}, acceptance rate: {first.acceptance:.0%}")
print("points in the archive:", list(first.archive))

# %% [markdown]
r"""
The temperature is far higher than in lesson 5, because it was calibrated at $w = 0$, where the
energy is in dollars. With the trace we can replay the run.

**Predict:** how much of the run goes by before the archive is complete? The slider steps through
the levels at which the archive changed.
"""

# %% tags=["drawing"]
# Draw the archive at one moment of the run, and where in the run that is
from pasa_lib.course import colours

trace = result.trace
moments = [n for n, level in enumerate(trace) if n == 0 or level.archive != trace[n - 1].archive]


def draw_replay(moment):
    level, tried = trace[moment], 150 * (moment + 1)
    fig, (left, right) = figure(2)
    left.plot(
        [0.15 * (n + 1) for n in range(len(trace))],
        [each.temperature for each in trace],
        color=colours.OTHER,
    )
    left.plot(tried / 1000, level.temperature, "o", color=colours.FOUND)
    left.set(
        xlabel="candidates tried (thousands)",
        ylabel="temperature t",
        title=f"After {tried:,} candidates, w = {level.weights[0]:g}",
    )
    plot_front(right, true_front, label="the true front")
    plot_front(right, level.archive, "found", label="the archive")
    found = sum(schedule.point in level.archive for schedule in true_front)
    right.set(xlim=(11, 33), ylim=(200, 2700), title=f"{found} of {len(true_front)} true points")
    right.legend(loc="lower right")
    return fig


# %%
from pasa_lib.course import explore, slider

replay_widget = explore(
    draw_replay,
    "The temperature over a run, a saw with eleven teeth, beside the archive at one moment.",
    moment=slider("after level", {str(n + 1): n for n in moments}),
)
replay_widget

# %% [markdown]
r"""
Each tooth of the saw is one weight. The archive comes close to the front during the first tooth,
and then waits a long time for the last points. Even so, it is complete by $w = 0.2$. The most
punctual point turns up at $w = 0$, when tardiness does not count at all. Whatever found it, it was
not the weights.

## Turn the dials

Everything that can be varied is in `Settings`. Whatever you do not name stays as in the paper.
Fewer weights and faster cooling both cut the budget.
"""

# %%
from pasa_lib import Settings

quick = Settings(weights=even_weights(3), cooling=0.8)
print(quick.weights, quick.cooling, quick.final_ratio, quick.level_length)
print(f"{pasa(shop, quick, seed=1).evaluations:,} candidates")

# %% [markdown]
r"""

**Predict:** how small a budget still finds all eight points? Change the seed to run again with
other random numbers.
"""

# %% tags=["drawing"]
# Run PASA with the chosen settings, and draw what it found


def draw_run(count, cooling, seed):
    run = pasa(shop, Settings(weights=even_weights(count), cooling=cooling), seed=seed)
    found = {s.point for s in run.front} & {s.point for s in true_front}
    fig, ax = figure()
    plot_front(ax, true_front, label="the true front")
    plot_front(ax, run.front, "found", label="PASA's archive")
    ax.set(
        xlim=(11, 26),
        ylim=(800, 2700),
        title=f"{run.evaluations:,} candidates: {len(found)} of {len(true_front)} true points",
    )
    ax.legend(loc="lower right")
    return fig


# %%
run_widget = explore(
    draw_run,
    "PASA's archive against the true front, for the chosen weights, cooling factor and seed.",
    count=slider("number of weights", [2, 3, 6, 11], start=3),
    cooling=slider("cooling factor", [0.5, 0.8, 0.9, 0.98], start=0.8),
    seed=slider("seed", [1, 2, 3]),
)
run_widget

# %% [markdown]
r"""
With a few thousand candidates the archive is near the front, but misses points, and which ones
depends on the seed. It takes over a hundred thousand before all three seeds find them all.

That should make you a little uneasy. This shop has only 40,320 orders, and the paper's budget is
six times as many. Finding the front here is no great feat. We will come back to this.

## Where we had to choose

Turning a paper into code nearly always turns up places where it can be read in two ways. An honest
implementation says what it chose.

| The question | Our default, from Figure 1 | The other reading |
|---|---|---|
| Which moves are always taken? | Any that is not dominated | Only those that lower the energy or leave it equal, as in the paper's text: `accept=accept_by_energy` |
| Which candidates count towards the 150? | All | Only those that do not improve, as in the text: `count_improving=False` |
| At which weight is $t_0$ calibrated? | Once, at $w = 0$ | At each: `calibrate_each_weight=True` |
| Where does the next weight start? | At the "best" order | At the best for that weight: `restart_from_archive=True` |

You will not need these options until lesson 9. Figure 1 also has a plain slip, a `>=` for a `<=`,
with which its inner loop would never run. [The paper and this code](reference/paper.md) lists every
such reading.

## Your own jobs

Type over these invented jobs. Each line has a name, the days needed, the due date, the material and
the number of sheets. Up to about nine jobs will do for now.
"""

# %%
my_jobs = [
    ("Reception desk", 3, 5, "birch ply", 18),
    ("Shoe rack", 1, 2, "pine", 4),
    ("Window seat", 2, 9, "birch ply", 9),
    ("Bunk bed", 2.5, 6, "pine", 14),
    ("TV unit", 1.5, 4, "mdf", 8),
    ("Toy chest", 1, 11, "pine", 5),
    ("Office shelves", 2, 12, "mdf", 15),
]
my_sheet_cost = {"birch ply": 120, "pine": 70, "mdf": 45}
my_savings_factor = {"birch ply": 0.12, "pine": 0.10, "mdf": 0.15}

# %% [markdown]
r"""
`zip(*my_jobs)` turns the rows into columns, and the rest is as in lesson 1.
"""

# %%
from pasa_lib import Instance

names, processing, due, materials, sheets = zip(*my_jobs)
my_shop = Instance.from_materials(
    processing, due, materials, sheets, my_sheet_cost, my_savings_factor, names=names
)
my_front = pasa(my_shop, seed=1).front
my_front

# %%
from pasa_lib.course import front_and_gantt

choice = my_front[len(my_front) // 2]  # or any other index from the table
show(
    front_and_gantt(my_front, choice),
    "The front of your jobs, and the Gantt chart of its middle schedule.",
)

# %% [markdown]
r"""
## Exercises

### Exercise 6.1: the budget

Return how many candidates PASA will try with the given `Settings`, without running it. You will
need `settings.weights`, `.cooling`, `.final_ratio` and `.level_length`, which is the number of
candidates in a level.
"""


# %% tags=["exercise"]
def budget(settings):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 6.1
from pasa_lib.course import Case, check

check(
    "6.1",
    budget,
    Case(
        "the paper's settings",
        Settings(),
        expect=245_850,
        hint="Weights x levels x candidates. `cooling_schedule` lists the levels, from any start.",
    ),
    Case(
        "2 weights, cooling 0.5, final ratio 0.1 and levels of 10",
        Settings(weights=[0, 1], cooling=0.5, final_ratio=0.1, level_length=10),
        expect=80,
        hint="Read all four numbers from `settings`.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def budget(settings):
    levels = len(cooling_schedule(1, settings.cooling, settings.final_ratio))
    return len(settings.weights) * levels * settings.level_length
```

</details>
"""

# %% [markdown]
r"""
### Exercise 6.2: a rule of your own

**Threshold accepting** is annealing without the dice: take a move exactly when it raises the energy
by no more than the temperature. Write it as an acceptance rule. Then try it with
`pasa(shop, Settings(accept=accept_below_threshold), seed=1).front`.
"""


# %% tags=["exercise"]
def accept_below_threshold(old, new, change, temperature, rng):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 6.2
check(
    "6.2",
    accept_below_threshold,
    Case(
        "a rise of 3 at a temperature of 5",
        (1, 1),
        (4, 4),
        3,
        5,
        Random(0),
        expect=True,
        hint="Compare `change` with `temperature`. No random number is needed.",
    ),
    Case(
        "a rise of 6 at a temperature of 5",
        (1, 1),
        (14, 0),
        6,
        5,
        Random(1),
        expect=False,
        hint="The points play no part in this rule.",
    ),
    Case(
        "a rise of 5 at a temperature of 5",
        (1, 1),
        (6, 6),
        5,
        5,
        Random(0),
        expect=True,
        hint="'No more than' includes equal.",
    ),
    Case(
        "a fall of 9 at a temperature of 5",
        (9, 9),
        (0, 0),
        -9,
        5,
        Random(0),
        expect=True,
        hint="Downhill is always fine, however steep.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def accept_below_threshold(old, new, change, temperature, rng):
    return change <= temperature
```

</details>
"""

# %% [markdown]
r"""
### Exercise 6.3: who found what? (a stretch)

Does each weight find its own part of the front? Given a `trace`, return a dictionary from each
point of the *final* archive to the $w$ that was in use when that point first appeared. For each
`level` in the trace, `level.archive` is a dictionary whose keys are points, and `level.weights` is
$(w, 1 - w)$. Then try it on `result.trace`.
"""


# %% tags=["exercise"]
def found_by(trace):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 6.3
from pasa_lib import Level

short_trace = [
    Level((0.0, 1.0), 1, 1, 1, (9, -9), {(9, -9): (), (5, -2): ()}),
    Level((0.5, 0.5), 1, 1, 1, (4, -3), {(9, -9): (), (4, -3): ()}),
    Level((1.0, 0.0), 1, 1, 1, (4, -3), {(9, -9): (), (4, -3): ()}),
]
check(
    "6.3",
    found_by,
    Case(
        "the points returned for a short trace",
        short_trace,
        using=lambda f, t: sorted(f(t)),
        expect=[(4, -3), (9, -9)],
        hint="Only the points of trace[-1].archive count.",
    ),
    Case(
        "a short trace",
        short_trace,
        expect={(9, -9): 0.0, (4, -3): 0.5},
        hint="Keep the first w at which a point appears, not the last.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def found_by(trace):
    first = {}
    for level in trace:
        for point in level.archive:
            first.setdefault(point, level.weights[0])
    return {point: first[point] for point in trace[-1].archive}
```

`setdefault` stores a value only if the key is new, so the first $w$ stays.

</details>
"""

# %% [markdown]
r"""
## What you learned

- PASA anneals once for each weight, and keeps one archive throughout.
- Its acceptance rule takes any move that is not dominated, and gambles on the rest.
- On our eight jobs it finds the whole front, with a budget larger than the number of orders.

You have built the method. One success on one small shop is not much evidence, though. *Does it do
what the paper says it does?* That is [lesson 7](07_reproducing.ipynb).
"""
