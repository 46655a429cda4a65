# %% [markdown]
r"""
# 9. Repairing PASA

Lesson 8 left PASA in a poor state: at twelve jobs it finds none of the true front. *Is the idea
bad, or only its settings?*

By the end of this lesson you will have made four small repairs, measured what each is worth, and
used the result on a hundred jobs. Allow an hour. The notebook itself needs about a minute to run,
or longer on a busy computer.

## A test bench

First, something to measure on: six shops of twelve jobs, with their true fronts. We have many
variants to try, so each run gets 30 candidates a level in place of 150. That is a fifth of the
paper's budget.
"""

# %%
from random import Random
from statistics import fmean

from pasa_lib import Settings, exact_front, pasa, point_of, random_instance, share_found

true_fronts = [exact_front(random_instance(12, seed=number)) for number in range(1, 7)]


def run_bench(all_settings):
    """The front found on each of the six shops, given the settings for each."""
    fronts = []
    for number, true in enumerate(true_fronts):
        fronts.append(pasa(true.shop, all_settings[number], seed=100 + number).front)
    return fronts


def shares(fronts):
    return [100 * share_found(front, true) for front, true in zip(fronts, true_fronts)]


shares(run_bench([Settings(level_length=30)] * 6))

# %% [markdown]
r"""
The only way is up. We will not touch the loop itself. Each repair is a part that we hand to
`Settings`.

## Repair 1: scale the objectives

In lesson 3 we scaled by the size of the front, which a search cannot know. But lesson 5's
`mean_gap` needs only random orders. So we measure the typical gap of each objective alone, and
divide its weight by that.

These functions know nothing of joinery. They take `objectives`, any function from an order to a
point. For a shop that is `partial(point_of, shop)`, which is `point_of` with its first argument
filled in. (The `or 1.0` saves us from dividing by zero if an objective never varies.)
"""

# %% tags=["library"]
from pasa_lib import mean_gap


def typical_gap(objectives, jobs, which):
    return mean_gap(lambda order: objectives(order)[which], jobs, Random(0)) or 1.0


def scale_weights(objectives, jobs, weights):
    gaps = [typical_gap(objectives, jobs, which) for which in range(len(weights[0]))]
    return [tuple(w / gap for w, gap in zip(entry, gaps)) for entry in weights]


# %%
from functools import partial

objectives = partial(point_of, true_fronts[0].shop)
print(
    f"typical gaps: {typical_gap(objectives, 12, 0):.1f} days and {typical_gap(objectives, 12, 1):,.0f} dollars"
)

# %% [markdown]
r"""
After scaling, a typical gap in either objective is 1. So $w = 0.5$ really is half and half, and one
temperature suits every weight.

## Repair 2: really cool

Lesson 5 showed that Eq. 8 errs on the hot side, so we start where a typical gap is taken only 5% of
the time. We end fifty times colder still. A cooling factor of 0.974 gets there in the same 149
levels, so the budget is unchanged.
"""

# %%
from pasa_lib import cooling_schedule

cold = {"start_acceptance": 0.05, "final_ratio": 0.02, "cooling": 0.974}
len(cooling_schedule(1, cold["cooling"], cold["final_ratio"]))

# %% [markdown]
r"""
## Repair 3: accept by energy

Figure 1 takes any trade-off, so even a frozen search drifts sideways, away from where its weight
points. The cure is the other rule from lesson 6, `accept_by_energy`, which is in fact what the
paper's own text describes.

## Repair 4: move better

Picture a good order, with its materials in runs. Most swaps tear two runs apart. What a foreman
would do is lift out a job, or a few that belong together, and slot them in elsewhere. We call that
a **shift**, and mix it with swaps. `rng.choice` picks one item, and `rng.randrange(k)` picks a
number below `k`.
"""

# %% tags=["library"]
from pasa_lib import swap


def shift(order, rng):
    order = list(order)
    size = min(rng.choice((1, 1, 2, 3)), len(order))  # one job, half of the time
    start = rng.randrange(len(order) - size + 1)
    block, rest = order[start : start + size], order[:start] + order[start + size :]
    place = rng.randrange(len(rest) + 1)
    return rest[:place] + block + rest[place:]


def swap_or_shift(order, rng):
    return swap(order, rng) if rng.random() < 1 / 3 else shift(order, rng)


# %%
shift([0, 1, 2, 3, 4, 5, 6, 7], Random(5))

# %% [markdown]
r"""
## Alone and together

This function makes the settings for any choice of repairs. (`|=` adds one dictionary to another,
and `**` passes a dictionary's entries as keyword arguments. In a `def` it does the reverse, so
`changes` collects any further settings that you name.)
"""

# %%
from pasa_lib import accept_by_energy, even_weights

REPAIRS = ["scale", "cool", "energy", "move"]


def settings_with(repairs, shop, weight_count=11, **changes):
    options = {"weights": even_weights(weight_count), "level_length": 30}
    if "scale" in repairs:
        options["weights"] = scale_weights(partial(point_of, shop), len(shop), options["weights"])
    if "cool" in repairs:
        options |= cold
    if "energy" in repairs:
        options["accept"] = accept_by_energy
    if "move" in repairs:
        options["move"] = swap_or_shift
    return Settings(**(options | changes))


# %% [markdown]
r"""
We try each repair alone, then all but one, then all four. Every variant has the same shops, seeds
and budget. The share found is harsh, so we look at the hypervolume too.

**Predict:** which single repair helps the most?
"""

# %%
from pasa_lib.course import track

variants = {f"only {repair}": [repair] for repair in REPAIRS}
variants |= {f"all but {repair}": set(REPAIRS) - {repair} for repair in REPAIRS}
variants["all four"] = REPAIRS

found = {}
for name in track(variants):
    found[name] = run_bench([settings_with(variants[name], true.shop) for true in true_fronts])

# %% tags=["drawing"]
# Draw both scores of every run
from pasa_lib import Scale, hypervolume
from pasa_lib.course import colours, figure, plot_spread, show


def volumes(fronts):
    pairs = [(front, true, Scale.spanning(true)) for front, true in zip(fronts, true_fronts)]
    return [
        100 * hypervolume(front, scale) / hypervolume(true, scale) for front, true, scale in pairs
    ]


fig, axes = figure(2, size=(9.2, 4), sharey=True)
for ax, score, label in zip(
    axes, [shares, volumes], ["share of the true front (%)", "hypervolume (% of true)"]
):
    plot_spread(
        ax,
        {name: score(fronts) for name, fronts in found.items()},
        label,
        [colours.RIVAL] * 8 + [colours.FOUND],
    )
fig.suptitle("A dot for each shop, and a bar at the mean")
show(
    fig,
    "No repair finds much of the front alone. Scaling, cooling and the energy rule together find most of it.",
)

# %% [markdown]
r"""
Cooling helps most, and the hypervolume shows that it gets the search closer. But **no repair alone
finds much of the front, and together they find most of it.** The first three are links in one
chain. Without cooling, the search takes nearly every move, whatever else you fix. Without the
energy rule, it cools but is not steered. Without scaling, it is steered to the same place for
nearly every weight. The better move does little until that chain is whole. Then it adds a little
here, too little to tell from luck with six shops. (On twenty others, it adds over ten points of
share.)

There is a lesson here beyond annealing. Had we tested the repairs one at a time, we would have
thrown most of them away.

Now try it yourself, on one of the shops. The cooling factor here sets how many levels there are,
and the level length adjusts to keep the budget near 20,000.

**Predict:** with all four repairs on, is it better to spend that budget on 3 weights, a step of
0.5, or on 21, a step of 0.05?
"""

# %% tags=["drawing"]
# Run the chosen repairs, and draw the archive and the acceptance rate
from pasa_lib.course import plot_front


def draw_repairs(weight_count, cooling, **switches):
    true = true_fronts[4]
    repairs = [name for name, on in switches.items() if on]
    levels = len(cooling_schedule(1, cooling, settings_with(repairs, true.shop).final_ratio))
    length = round(20_000 / (weight_count * levels))
    settings = settings_with(repairs, true.shop, weight_count, cooling=cooling, level_length=length)
    run = pasa(true.shop, settings, seed=1, trace=True)
    fig, (left, right) = figure(2, width_ratios=[3, 2])
    plot_front(left, true, label="the true front")
    plot_front(left, run.front, "found", label="the archive")
    left.set_title(f"{share_found(run.front, true):.0%} of the true front")
    left.legend(loc="lower right")
    right.plot(
        [fmean(level.acceptance for level in run.trace[n::levels]) for n in range(levels)],
        color=colours.FOUND,
    )
    right.set(
        ylim=(0, 1.03),
        xlabel="level",
        ylabel="acceptance rate, mean over weights",
        title=f"{run.evaluations:,} candidates",
    )
    right.locator_params(axis="x", integer=True, nbins=5)
    return fig


# %%
from pasa_lib.course import explore, slider, switch

repairs_widget = explore(
    draw_repairs,
    "The archive against the true front, and the acceptance rate, for a choice of repairs.",
    scale=switch("scale the objectives", start=True),
    cool=switch("really cool", start=True),
    energy=switch("accept by energy", start=True),
    move=switch("move better", start=True),
    weight_count=slider("step between weights", {"0.5": 3, "0.1": 11, "0.05": 21}, start=11),
    cooling=slider("cooling factor", [0.3, 0.8, 0.95], start=0.95),
)
repairs_widget

# %% [markdown]
r"""
The first three switches matter most. Three weights are too few, for whole stretches of the front
get no visit. Among the other slider settings the share jumps about by twenty points, but do not
read much into that. This is one run, and changing only its seed does the same.

The library's `repaired` makes the settings with all four repairs. Here they are on the paper's full
budget, where lesson 8 found nothing at this size.
"""

# %%
from pasa_lib import repaired

all_repaired = [repaired(partial(point_of, true.shop), 12) for true in true_fronts]
full_budget = shares(run_bench(all_repaired))
print("share of the true front:", [round(share) for share in full_budget])
print(f"mean: {fmean(full_budget):.0f}%")

# %% [markdown]
r"""
So the idea was sound all along: weights to steer, annealing to search, and an archive to remember.

## The same ideas, compiled

Our loop is written to be read. The library's `solve` is Pareto archived annealing written for
speed. It has these four repairs, and a few more:

- It is **compiled** to machine code, and scores a move from just the stretch of the order that the move changes.
- It **starts from simple rules**, like those of lesson 1, and not from a random order.
- It makes **many runs**, each from a member of the archive. Its weight is the slope of the front at that member, so the weights go where the front is.
- Its moves can lift a **whole run of one material**, and often land next to a job that saves money.
- It **offers the archive rejected candidates too**. A move that is bad for this weight may be just right for another.

[How `solve` works](reference/solver.md) has the details. It has no dials, apart from the effort:
`evaluations=` or `seconds=`. (The first time that it is ever used, it takes some seconds to
compile.)
"""

# %%
from pasa_lib import solve

[
    round(100 * share_found(solve(true.shop, seed=1, evaluations=245_850).front, true))
    for true in true_fronts
]

# %% [markdown]
r"""
## A hundred jobs, and a rival

The best-known method for problems like ours is **NSGA-II** (Deb and others, 2002), a genetic
algorithm. It keeps a population of a hundred orders, makes new ones by changing and combining them,
and lets those in the best layers of exercise 2.3 survive. We use the version in the `pymoo`
package, tuned for this problem and started from simple rules too.

No true front is known at this size. So we put all the fronts on one scale, and compare
hypervolumes. Both methods get 20,000 candidates. As a yardstick, `solve` also gets ten million,
which is still less than its usual effort.
"""

# %%
from pasa_lib.course import nsga2

methods = {
    "NSGA-II, 20,000": partial(nsga2, evaluations=20_000),
    "solve, 20,000": partial(solve, evaluations=20_000),
    "solve, 10 million": partial(solve, evaluations=10_000_000),
}
big_volumes = {name: [] for name in methods}
for number in track([1, 2, 3], "A hundred jobs"):
    big_shop = random_instance(100, seed=number)
    fronts = {name: method(big_shop, seed=number).front for name, method in methods.items()}
    scale = Scale.spanning(*fronts.values())
    best = hypervolume(fronts["solve, 10 million"], scale)
    for name, front in fronts.items():
        big_volumes[name].append(100 * hypervolume(front, scale) / best)

# %% tags=["drawing"]
# Draw the last shop's fronts, and the hypervolumes of all three shops
fig, (left, right) = figure(2, width_ratios=[3, 2])
for (name, front), kind in zip(fronts.items(), ["rival", "found", "found"]):
    plot_front(left, front, kind, label=name)
left.lines[-1].set(marker="", lw=2, ls="--")
left.set_title("The third shop")
left.legend(loc="lower right")
plot_spread(right, big_volumes, "hypervolume (%)", [colours.RIVAL, colours.FOUND, colours.FOUND])
right.set_title("Three shops")
show(
    fig,
    "On a hundred jobs, solve is ahead of NSGA-II on the same budget, and further ahead on a larger one.",
)

# %% [markdown]
r"""
`solve` is ahead on the same budget. Its candidates are also far cheaper, so that it can afford
millions. That is no disgrace for NSGA-II, a general tool that knows little about our problem. The
[benchmarks](reference/benchmarks.md) have timings, larger budgets and more shops.

## Exercises

### Exercise 9.1: turn a stretch around

Our savings are the same in both directions, so reversing a stretch of the order keeps all the
savings inside it. Write that move: pick two different places, and return a copy with the jobs from
the first to the second, both included, reversed. `rng.sample(range(n), 2)` picks two different
numbers.
"""


# %% tags=["exercise"]
def reverse(order, rng):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 9.1
from pasa_lib.course import Case, check

reversals = {(0, 1, 3, 2), (0, 2, 1, 3), (0, 3, 2, 1), (1, 0, 2, 3), (2, 1, 0, 3), (3, 2, 1, 0)}


def after_a_call(move):
    order = [0, 1, 2, 3]
    move(order, Random(0))
    return order


def results_of(move):
    return {tuple(move([0, 1, 2, 3], Random(seed))) for seed in range(200)}


check(
    "9.1",
    reverse,
    Case(
        "looking at the original order [0, 1, 2, 3] after a call",
        using=after_a_call,
        expect=[0, 1, 2, 3],
        hint="The search may reject the move, so change a copy.",
    ),
    Case(
        "many calls on [0, 1, 2, 3], listing a result that is no reversal",
        using=lambda move: sorted(results_of(move) - reversals)[:1],
        expect=[],
        hint="Sort the two places. A slice stops before its end, so add 1.",
    ),
    Case(
        "many calls on [0, 1, 2, 3], listing a reversal that never came up",
        using=lambda move: sorted(reversals - results_of(move))[:1],
        expect=[],
        hint="Any two places can be picked, the first and last included.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def reverse(order, rng):
    i, j = sorted(rng.sample(range(len(order)), 2))
    return [*order[:i], *reversed(order[i : j + 1]), *order[j + 1 :]]
```

</details>
"""

# %% [markdown]
r"""
### Exercise 9.2: score only what changed

Here is one of the tricks of `solve`. Reversing the places `i` to `j` changes at most two pairs of
neighbours. Return the change in savings without a loop, and without building the new order.
"""


# %% tags=["exercise"]
def savings_change(shop, order, i, j):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 9.2
from pasa_lib.course import example_shop

eight = example_shop(), [0, 1, 2, 3, 4, 5, 7, 6]
check(
    "9.2",
    savings_change,
    Case(
        "places 1 to 3 of [0, 1, 2, 3, 4, 5, 7, 6] in our eight-job shop",
        *eight,
        1,
        3,
        expect=1022,
        hint="order[i - 1] gets order[j] as its neighbour, and order[j + 1] gets order[i].",
    ),
    Case(
        "places 0 to 3 of [0, 1, 2, 3, 4, 5, 7, 6]",
        *eight,
        0,
        3,
        expect=0,
        hint="Nothing comes before place 0. Beware: order[-1] is the last job.",
    ),
    Case(
        "places 0 to 1 of [0, 1, 2, 3, 4, 5, 7, 6]",
        *eight,
        0,
        1,
        expect=0,
        hint="Nothing comes before place 0. Beware: order[-1] is the last job.",
    ),
    Case(
        "places 4 to 7 of [0, 1, 2, 3, 4, 5, 7, 6]",
        *eight,
        4,
        7,
        expect=340,
        hint="Nothing comes after the last place.",
    ),
    Case(
        "places 1 to 2 of [0, 3, 1, 2, 4, 5, 7, 6]",
        eight[0],
        [0, 3, 1, 2, 4, 5, 7, 6],
        1,
        2,
        expect=-680,
        hint="Subtract the savings of the pairs that are broken.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def savings_change(shop, order, i, j):
    saving, change = shop.savings.item, 0
    if i > 0:
        change += saving(order[i - 1], order[j]) - saving(order[i - 1], order[i])
    if j + 1 < len(order):
        change += saving(order[i], order[j + 1]) - saving(order[j], order[j + 1])
    return change
```

This takes the same time for 8 jobs or 8,000. Tardiness is harder, since every job in the stretch
finishes at a new time. The jobs outside it do not.

</details>
"""

# %% [markdown]
r"""
### Exercise 9.3: beat us (open-ended)

Return your own `Settings` for a shop: with your own move, your own acceptance rule, other
temperatures, or anything else. The check runs them on the six shops of the test bench, on no more
than the same 49,170 candidates, and prints your mean share. To pass, beat "all four" by ten points,
since luck alone can give you five. `settings_with(REPAIRS, shop, move=...)` is a good place to
start. The list of what `solve` does may give you an idea.

If you try many ideas on the same six shops, one will win by luck. Before you believe it, change the
seeds of the test bench at the top, and run the notebook again.
"""


# %% tags=["exercise"]
def my_settings(shop):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 9.3
to_beat = fmean(shares(found["all four"])) + 10


def most_candidates(settings_for):
    return max(
        pasa(true.shop, settings_for(true.shop), seed=1).evaluations for true in true_fronts[:2]
    )


def mean_share(settings_for):
    share = fmean(shares(run_bench([settings_for(true.shop) for true in true_fronts])))
    print(f"Your mean share is {share:.1f}%. The target is {to_beat:.1f}%.")
    return round(share, 1)


check(
    "9.3",
    my_settings,
    Case(
        "counting the candidates of a run",
        using=most_candidates,
        expect=lambda count: count <= 49_170,
        hint="The limit is 49,170. Shorten the levels.",
    ),
    Case(
        "the six shops, for the mean share",
        using=mean_share,
        expect=lambda share: share >= to_beat,
        hint="Try a narrower band of temperatures. Or ask what happens to a candidate that is on the true front, but uphill for the present weight.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>One solution</summary>

When the search is cold, it turns down many candidates that the archive would have liked, because
they do not suit the present weight. So let the rule keep an archive of its own, and take any move
that is news to it. This also walks the search along the front, into the dents. The rule is defined
inside `my_settings` so that each run gets a new `seen`.

```python
from pasa_lib import Archive


def my_settings(shop):
    seen = Archive()

    def accept_news(old, new, change, temperature, rng):
        return seen.add(new, []) or accept_by_energy(old, new, change, temperature, rng)

    return settings_with(REPAIRS, shop, accept=accept_news)
```

</details>
"""

# %% [markdown]
r"""
## What you learned

- Scaled objectives, real cooling and acceptance by energy work only together. A better move helps only after that.
- To find out what a part is worth, take it out of the working whole.
- `solve` is the same method, compiled and tuned, and it copes with a hundred jobs in seconds.

We now have a solver that can be trusted with real work. *How do you get your own jobs into it, and
one schedule out?* That is [lesson 10](10_your_shop.ipynb).
"""
