# %% [markdown]
r"""
# 5. Temperature

The foreman stands at the wall and tries exchanging two jobs. If the order gets better, the change
stays. After a while no exchange helps. *Is that the best order?*

Often it is not. By the end of this lesson you will be able to write a search that escapes such dead
ends by making some changes for the *worse*, and to set the one dial that governs it. This is
**simulated annealing**. Allow 45 minutes.

For this lesson we fix one weight, $w = 0.99$, which prices a day late at 99 dollars. So there is
one number to make small, the energy. From lesson 3 we know the right answer.
"""

# %%
from random import Random

from pasa_lib import energy, enumerate_front, point_of, random_order
from pasa_lib.course import example_shop

shop = example_shop()
jobs = len(shop)


def energy_of(order):
    return energy(point_of(shop, order), (0.99, 0.01))


lowest = min(energy_of(schedule.order) for schedule in enumerate_front(shop))
round(lowest, 2)

# %% [markdown]
r"""
## Small steps

A good order with one small change is usually still quite good. So, in place of fresh random orders,
we make each candidate from the current order by a **move**. The paper's move is a **swap** of two
jobs.

`rng.random()` is a number from 0 up to 1, so `i` is a random place. `j` is 1 to 7 places further
on, and `%` wraps it round to the start.
"""


# %% tags=["library"]
def swap(order, rng):
    new, jobs = list(order), len(order)
    i = int(rng.random() * jobs)
    j = (i + 1 + int(rng.random() * (jobs - 1))) % jobs
    new[i], new[j] = new[j], new[i]
    return new


# %%
swap([0, 1, 2, 3, 4, 5, 6, 7], Random(1))

# %% [markdown]
r"""
## Downhill only

Think of the energy as height in a landscape. The foreman's method, called **descent**, takes a step
only if it goes down.
"""


# %%
def descend(seed, steps=400):
    rng = Random(seed)
    order = random_order(jobs, rng)
    energies = []
    for _ in range(steps):
        candidate = swap(order, rng)
        if energy_of(candidate) < energy_of(order):
            order = candidate
        energies.append(energy_of(order))
    return order, energies


descents = [descend(seed) for seed in range(100)]
stuck = [order for order, _ in descents if energy_of(order) > lowest]
print(f"{len(stuck)} of {len(descents)} descents miss the lowest energy")

# %% tags=["drawing"]
# Draw the first twenty descents
from pasa_lib.course import colours, figure, show

fig, ax = figure()
for _, energies in descents[:20]:
    ax.plot(energies, color=colours.RIVAL, lw=1, alpha=0.8)
ax.axhline(lowest, color=colours.TRUE, ls="--", lw=1, label="the lowest energy")
ax.set(xlabel="candidates tried", ylabel="energy E")
ax.legend()
show(fig, "Twenty descents drop quickly and then go flat, many of them above the lowest energy.")

# %% [markdown]
r"""
They drop fast and then go flat. Would more patience help? Take one that is stuck, and try every one
of its 28 swaps.
"""

# %%
from itertools import combinations

changes = []
for i, j in combinations(range(jobs), 2):
    other = list(stuck[0])
    other[i], other[j] = other[j], other[i]
    changes.append(energy_of(other) - energy_of(stuck[0]))

print(
    f"energy {energy_of(stuck[0]):.2f}; its swaps change that by {min(changes):+.2f} to {max(changes):+.2f}"
)

# %% [markdown]
r"""
No swap leads down. This order is a **local minimum**, a hollow in the hillside. The only way to the
valley floor is to climb first.

## Sometimes uphill

A metalworker who wants soft, even metal heats it and lets it cool slowly. That is annealing. While
the metal is hot, its atoms can jump out of bad positions, and as it cools they settle into good
ones. In 1983 Kirkpatrick, Gelatt and Vecchi borrowed the idea for optimisation.

A move that does not raise the energy is always taken. One that raises it by $\Delta E$ ("delta E")
is taken with probability

$$\text{chance} = e^{-\Delta E / t} \tag{7}$$

where $t$ is the **temperature**. (The paper prints a capital $T$ here, but it does not mean the
tardiness.)

By hand: at $t = 2$, a rise of 2 is taken with probability $e^{-1} = 0.37$, and a rise of 6 with
$e^{-3} = 0.05$. So the temperature is the size of a rise that the search takes in its stride.
"""

# %% tags=["library"]
import math


def acceptance_probability(change, temperature):
    if change <= 0:
        return 1.0
    return math.exp(-change / temperature) if temperature > 0 else 0.0


# %% tags=["drawing"]
# Draw Eq. 7 at three temperatures
fig, ax = figure(size=(6.2, 3.1))
rises = [step / 10 for step in range(-30, 151)]
for t, style in [(20, "-"), (2, "--"), (0.2, ":")]:
    ax.plot(
        rises,
        [acceptance_probability(rise, t) for rise in rises],
        style,
        color=colours.FOUND,
        label=f"t = {t}",
    )
ax.set(xlabel="change in energy ΔE", ylabel="chance of taking the move")
ax.legend()
show(
    fig,
    "The chance of taking a move falls as the rise grows: gently when hot, and like a cliff when cold.",
)

# %% [markdown]
r"""
When it is hot nearly anything goes. When it is cold we are back to descent. To act on a
probability, draw a random number from 0 to 1 and see if it falls below. Here is a stretch of search
at one temperature, which we call a **level**. It returns the order where it ended and its
**acceptance rate**, the share of its candidates that it took.
"""


# %%
def run_level(order, temperature, length, rng):
    current, accepted = energy_of(order), 0
    for _ in range(length):
        candidate = swap(order, rng)
        new = energy_of(candidate)
        if rng.random() < acceptance_probability(new - current, temperature):
            order, current, accepted = candidate, new, accepted + 1
    return order, accepted / length


# %% [markdown]
r"""
Annealing is one level after another, each colder than the last. Here is a first try, with
temperatures picked by hand.
"""

# %%
rng = Random(1)
order = random_order(jobs, rng)
for t in [32, 16, 8, 4, 2, 1, 0.5, 0.25]:
    order, rate = run_level(order, t, 500, rng)
    print(f"t = {t:<5} took {rate:4.0%} of its moves, and ended at E = {energy_of(order):5.2f}")

# %% [markdown]
r"""
## How hot is hot?

As it cools, the search takes fewer moves and sinks. But why start at 32? A temperature means
nothing until you know how large the changes in energy are, and that differs from shop to shop. So
the paper **calibrates**. First it measures a typical **gap**: the mean difference in energy between
two random orders, over 100 pairs that differ.

Here `measure` is itself a function, and we will hand it `energy_of`. `jobs` is the number of jobs,
and `fmean` takes a mean.
"""

# %% tags=["library"]
from statistics import fmean


def mean_gap(measure, jobs, rng, samples=100):
    gaps = []
    for _ in range(20 * samples):
        gap = abs(measure(random_order(jobs, rng)) - measure(random_order(jobs, rng)))
        if gap > 0:
            gaps.append(gap)
        if len(gaps) == samples:
            break
    return fmean(gaps) if gaps else 0.0


# %% [markdown]
r"""
(The paper keeps drawing until two orders differ. In a shop where all orders score the same, that
would never end, so we give up after a while.)

Then it chooses a **starting acceptance** $\lambda_0 = 0.95$ ("lambda"), and asks at what
temperature a rise of one gap is taken that often. Set the chance in Eq. 7 to $\lambda_0$ and take
logarithms ($\ln$ is `math.log`):

$$t_0 = -\frac{\text{gap}}{\ln \lambda_0} \tag{8}$$
"""


# %%
def start_temperature(gap, acceptance):
    return -gap / math.log(acceptance)


gap = mean_gap(energy_of, jobs, Random(1))
print(f"gap = {gap:.1f}, so t0 = {start_temperature(gap, 0.95):.0f}")

# %% [markdown]
r"""
Does it do what it says? A formula is a claim, and we can measure this one. We run a long level at
the temperature for each of several targets.
"""

# %%
from pasa_lib import Table

rows = []
for target in [0.95, 0.8, 0.5, 0.2, 0.05]:
    rng, t0 = Random(1), start_temperature(gap, target)
    rows.append((target, t0, run_level(random_order(jobs, rng), t0, 10_000, rng)[1]))
Table(["starting acceptance", "t0", "measured acceptance rate"], rows)

# %% [markdown]
r"""
The search takes *more* moves than the target, and at the low targets far more. There are two
reasons. Eq. 8 speaks only of uphill moves, and the downhill ones are all taken. And one swap
usually changes the energy less than a fresh shuffle does, so most rises are smaller than the gap.
Eq. 8 gives a temperature of the right size for the shop, but it errs on the hot side.

## Cooling

Now start hot, and multiply the temperature by a **cooling factor** $\alpha$ ("alpha") after each
level. Stop when it falls below a **final temperature**, given as a fraction of $t_0$. Such a list
of temperatures is called a geometric *cooling schedule*, which has nothing to do with a schedule of
jobs. The paper has $\alpha = 0.98$, and stops at $0.05\,t_0$.
"""


# %%
def cooling_schedule(start, cooling, final_ratio):
    temperatures, t = [], start
    while t >= start * final_ratio:
        temperatures.append(t)
        t *= cooling
    return temperatures


len(cooling_schedule(start_temperature(gap, 0.95), 0.98, 0.05))

# %% [markdown]
r"""
That is 149 levels. Here is the whole run, with 40 candidates a level.
"""


# %%
def cool_down(cooling, acceptance, final_ratio, seed, length=40):
    rng = Random(seed)
    order, history = random_order(jobs, rng), []
    for t in cooling_schedule(start_temperature(gap, acceptance), cooling, final_ratio):
        order, rate = run_level(order, t, length, rng)
        history.append((t, rate, energy_of(order)))
    return history


# %% [markdown]
r"""
The widget starts at the paper's three settings.

**Predict:** which of the three dials can make the run **freeze**, so that the energy stops moving?
And where does a run freeze if it cools very fast? Try each seed before you decide.
"""


# %% tags=["drawing"]
# Draw the temperature, acceptance rate and energy of one run
def draw_cooling(cooling, acceptance, final_ratio, seed):
    temperatures, rates, energies = zip(*cool_down(cooling, acceptance, final_ratio, seed))
    fig, (first, second, third) = figure(3, size=(9.2, 3.3), width_ratios=[3, 3, 5])
    first.plot([math.log10(t) for t in temperatures], color=colours.FOUND)
    first.set_yticks([-2, -1, 0, 1, 2], ["0.01", "0.1", "1", "10", "100"])
    first.set(
        ylabel="temperature t (log scale)", ylim=(-2.8, 2.5), title=f"{len(temperatures)} levels"
    )
    second.plot(rates, color=colours.FOUND, lw=1)
    second.set(ylabel="acceptance rate", ylim=(-0.03, 1.03), yticks=[0, 0.5, 1])
    third.plot(energies, color=colours.FOUND, lw=1)
    third.axhline(lowest, color=colours.TRUE, ls="--", lw=1)
    third.set(
        ylabel="energy E",
        ylim=(-9, 39),
        title=f"ends at {energies[-1]:.2f}; the lowest is {lowest:.2f}",
    )
    for ax in (first, second, third):
        ax.set_xlabel("level")
        ax.locator_params(axis="x", integer=True, nbins=4)
    return fig


# %%
from pasa_lib.course import explore, slider

cooling_widget = explore(
    draw_cooling,
    "Temperature, acceptance rate and energy, level by level, for one run of annealing.",
    cooling=slider("cooling factor", [0.3, 0.6, 0.8, 0.9, 0.98], start=0.98),
    acceptance=slider("starting acceptance", [0.05, 0.5, 0.95], start=0.95),
    final_ratio=slider("final t / t0", [0.001, 0.01, 0.05], start=0.05),
    seed=slider("seed", [1, 2, 3]),
)
cooling_widget

# %% [markdown]
r"""
The cooling factor sets how *long* the run takes, but not how cold it gets. With the other two as
the paper has them, the energy is still leaping about at the end. Lower the final temperature, and
you see the three ages of a good run: it wanders, it sinks, and it freezes. Lower the starting
acceptance, and you skip most of the wandering.

A run that cools very fast freezes wherever it happens to be, which is usually a local minimum and
now and then the lowest. One run can be lucky, so let us count over 40 seeds how often a run *ends*
on the lowest energy.
"""

# %% tags=["drawing"]
# Run three settings with 40 seeds each, and tabulate how they end
from pasa_lib.course import track

rows = []
for name, dials in track(
    [
        ("the paper's", (0.98, 0.95, 0.05)),
        ("cold, fast", (0.3, 0.5, 0.005)),
        ("cold, slow", (0.95, 0.5, 0.005)),
    ]
):
    runs = [cool_down(*dials, seed) for seed in range(40)]
    rows.append((name, *dials, 40 * len(runs[0]), sum(run[-1][2] == lowest for run in runs)))
Table(
    ["settings", "cooling", "acceptance", "final t / t0", "candidates", "ends lowest, of 40"], rows
)

# %% [markdown]
r"""
Cooling slowly, and far enough, ends on the best order about half of the time, and more than twice
as often as cooling fast. It also costs twenty times as much, and on a shop this small, twenty quick
runs would be the better buy. That changes as shops grow: at thirty jobs, one slow run usually beats
the best of twenty quick ones.

The paper's settings do not settle at all. That need not be fatal, for PASA has an archive that
remembers the best of wherever it has been. Keep the question in mind.

## Exercises

### Exercise 5.1: the half-way rise

At a given temperature, how large is the rise in energy that is taken exactly half of the time?
"""


# %% tags=["exercise"]
def even_odds_rise(temperature):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 5.1
from pasa_lib.course import Case, check

check(
    "5.1",
    even_odds_rise,
    Case(
        "a temperature of 1",
        1,
        expect=0.69314718,
        hint="Set the chance in Eq. 7 to 0.5, and take math.log of both sides. A rise is positive.",
    ),
    Case("a temperature of 10", 10, expect=6.9314718, hint="A hotter search takes larger rises."),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def even_odds_rise(temperature):
    return -temperature * math.log(0.5)
```

</details>
"""

# %% [markdown]
r"""
### Exercise 5.2: cool to a budget

You have time for exactly `levels` levels, and want the last one to be at `final_ratio` times the
first. Return the cooling factor.
"""


# %% tags=["exercise"]
def cooling_for(levels, final_ratio):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 5.2
check(
    "5.2",
    cooling_for,
    Case(
        "3 levels down to 0.25",
        3,
        0.25,
        expect=0.5,
        hint="Three levels have only two coolings between them.",
    ),
    Case(
        "4 levels down to 0.001",
        4,
        0.001,
        expect=0.1,
        hint="Solve cooling ** (levels - 1) == final_ratio.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def cooling_for(levels, final_ratio):
    return final_ratio ** (1 / (levels - 1))
```

</details>
"""

# %% [markdown]
r"""
### Exercise 5.3: calibrate by measuring (a stretch)

Eq. 8 missed its target. Do better. You are given a function `rate_at(t)`, which measures the
acceptance rate at a temperature, and is higher when it is hotter. Return a temperature between 0.01
and 1000 whose rate is within 0.02 of `target`. Measuring is slow, so call `rate_at` 30 times at
most. Think of how you would guess a number from "higher" and "lower".
"""


# %% tags=["exercise"]
def temperature_for(target, rate_at):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 5.3
def rate_reached(function, target):
    calls = []

    def rate_at(t):
        calls.append(t)
        if len(calls) > 30:
            raise RuntimeError("more than 30 measurements")
        return run_level(range(jobs), t, 10_000, Random(1))[1]

    return run_level(range(jobs), function(target, rate_at), 10_000, Random(1))[1]


check(
    "5.3",
    temperature_for,
    Case(
        "the rate measured for a target of 0.8",
        0.8,
        using=rate_reached,
        expect=lambda rate: abs(rate - 0.8) <= 0.02,
        hint="Keep a low and a high temperature. Try their middle, and replace one of them with it.",
    ),
    Case(
        "the rate measured for a target of 0.2",
        0.2,
        using=rate_reached,
        expect=lambda rate: abs(rate - 0.2) <= 0.02,
        hint="If the rate is too high, the middle becomes the new high.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def temperature_for(target, rate_at):
    low, high = 0.01, 1000
    for _ in range(30):
        middle = math.sqrt(low * high)
        rate = rate_at(middle)
        if abs(rate - target) <= 0.02:
            break
        if rate > target:
            high = middle
        else:
            low = middle
    return middle
```

This is called bisection. The square root gives the middle on a log scale, which suits temperatures.
`(low + high) / 2` works too.

</details>
"""

# %% [markdown]
r"""
## What you learned

- Descent gets stuck in local minima. Annealing escapes by taking uphill moves, with a chance that the temperature sets.
- Eq. 8 fits the starting temperature to the shop. The acceptance rate tells you how hot a search really is.
- The cooling factor sets the length of a run. The starting and final temperatures decide whether it ever freezes.

We now have objectives, dominance, weights, an archive and annealing. *What happens when we bolt
them together?* That is [lesson 6](06_pasa.ipynb).
"""
