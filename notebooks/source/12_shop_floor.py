# %% [markdown]
r"""
# 12. When the plan meets the shop floor

On Monday the plan was perfect. On Tuesday a job took twice as long as it should have, and on
Wednesday a rush job came in. *What is a front worth when the data will not hold still?*

These are the paper's last two promises, uncertain and changing data. By the end of this lesson you
will be able to plan for uncertain times, judge such a plan honestly, and plan again in mid-week. It
all runs on the loop that you already have. Take it in two sittings of about 45 minutes. The
notebook itself needs up to a minute to run.

## Part 1: uncertain times

Our invented shop has twelve jobs and fairly loose due dates. Most are routine, but every third job
is a one-off, whose time is three times as uncertain.

A **scenario** is one way that things might turn out: a processing time for every job. We draw it by
multiplying each planned time by a random factor. The factors come from a *log-normal* distribution,
which is lopsided as real jobs are: most are a little quick, and a few are very slow. We set it up
to average 1, so the planned times are right *on average*. An `uncertainty` of 0.2 means that a
routine job is typically about 20% out.

We need thousands of scenarios, so we use `numpy`, which works on a whole table of numbers at once.
Each row is a scenario, and each column a job.
"""

# %%
import numpy as np

from pasa_lib import Table, exact_front, point_of, random_instance

shop = random_instance(12, seed=4, tf=0.3, rdd=0.6)
jobs = len(shop)


def draw_scenarios(count, uncertainty, seed):
    spread = np.array([3 * uncertainty if job % 3 == 0 else uncertainty for job in range(jobs)])
    factors = np.random.default_rng(seed).lognormal(-(spread**2) / 2, spread, (count, jobs))
    return factors * shop.processing


Table(
    ["job", *map(str, range(jobs))],
    [["planned", *shop.processing]]
    + [["a scenario", *row] for row in draw_scenarios(3, 0.2, seed=0).round(1)],
)

# %% [markdown]
r"""
Here is lesson 1's tardiness for all scenarios at once. `[:, order]` puts the columns in the
sequence of the order, `cumsum(axis=1)` is the running clock along each row, and `@` multiplies by
the priorities and adds up.
"""

# %%
due, priority = np.array(shop.due), np.array(shop.priority)


def tardiness_in(scenarios, order):
    order = list(order)
    finish = scenarios[:, order].cumsum(axis=1)
    return np.maximum(0, finish - due[order]) @ priority[order]


planned = exact_front(shop)
print("planned tardiness:  ", planned[0].tardiness)
print("with no uncertainty:", tardiness_in(draw_scenarios(8, 0, seed=0), planned[0].order))
print(
    "with some:          ", tardiness_in(draw_scenarios(8, 0.2, seed=0), planned[0].order).round(1)
)

# %% [markdown]
r"""
### The plan flatters itself

The mean over many scenarios is called the **expected** tardiness.

We keep a large set of `fresh` scenarios for judging plans, and never plan on it.
"""

# %%
fresh = draw_scenarios(20_000, 0.2, seed=999)

# %% [markdown]
r"""
**Predict:** the planned times are right on average. So is the planned tardiness right on average
too?
"""

# %% tags=["drawing"]
# Draw the planned front, and what its schedules deliver
from pasa_lib.course import colours, figure, plot_cloud, plot_front, plot_spread, show, track

outcomes = [tardiness_in(fresh, schedule.order) for schedule in planned]
fig, ax = figure()
plot_front(ax, planned, label="as planned")
low, high = np.percentile(outcomes, [10, 90], axis=1)
ax.hlines(
    [s.savings for s in planned],
    low,
    high,
    colours.RIVAL,
    lw=1,
    alpha=0.6,
    label="the middle 80% of scenarios",
)
plot_cloud(
    ax,
    [(t.mean(), -s.savings) for t, s in zip(outcomes, planned)],
    "expected",
    color=colours.RIVAL,
    marker="s",
    ms=6,
)
fig.legend(loc="outside lower center", ncols=3, frameon=False)
show(
    fig,
    "Every schedule's expected tardiness lies to the right of its planned tardiness, within a wide range.",
)

# %% [markdown]
r"""
On average, every schedule is later than it promised. About half of the scenarios are fine, and a
few are terrible. Luck does not cancel out, because a job that ends two days late costs two, and one
that ends two days early earns nothing. And a search makes it worse, for it loves orders in which
jobs finish *just* in time.

### Plan for the scenarios

So tell the search. We fix a set of scenarios, and make the first objective a `measure` of the
tardiness over that set. The set must stay fixed, or an order would get a new score each time, and
the archive would fill with lucky draws.

One measure is the mean. A cautious owner may care more about **risk**, which we measure as the mean
of the worst tenth of the scenarios. (In finance this is called conditional value at risk.)
"""

# %%
from pasa_lib import anneal, repaired


def expected(tardiness):
    return tardiness.sum() / len(tardiness)


def risk(tardiness):
    return expected(np.sort(tardiness)[-max(1, len(tardiness) // 10) :])


def scenario_objectives(scenarios, measure):
    def objectives(order):
        return round(float(measure(tardiness_in(scenarios, order))), 9), point_of(shop, order)[1]

    return objectives


def search(objectives, weights, level_length, seed):
    settings = repaired(objectives, jobs, weights, cooling=0.9, level_length=level_length)
    return anneal(objectives, jobs, settings, seed=seed).archive.members


# %% [markdown]
r"""
The golden rule is to **judge a plan on scenarios that it has never seen**. We plan on 300, once for
each measure. The chart scores those plans, and the ordinary front, on the `fresh` ones.
"""

# %%
from pasa_lib import even_weights

training = draw_scenarios(300, 0.2, seed=1)
plans = {"no uncertainty": [schedule.order for schedule in planned]}
for measure in track([expected, risk]):
    archive = search(scenario_objectives(training, measure), even_weights(11), 80, seed=1)
    plans[measure.__name__] = [archive[point] for point in sorted(archive)]

# %% tags=["drawing"]
# Draw the three sets of plans, judged on fresh scenarios
fig, axes = figure(2, sharey=True)
for ax, measure, label in zip(
    axes, [expected, risk], ["expected tardiness (days)", "risk: mean of the worst tenth (days)"]
):
    judge = scenario_objectives(fresh, measure)
    plot_cloud(
        ax,
        map(judge, plans["no uncertainty"]),
        "ignoring uncertainty",
        color=colours.RIVAL,
        marker="s",
        ms=7,
    )
    plot_cloud(
        ax,
        map(judge, plans[measure.__name__]),
        "planned on scenarios, for this measure",
        color=colours.FOUND,
        ms=5,
    )
    ax.set_xlabel(label)
axes[1].set_ylabel("")
fig.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=2, frameon=False)
show(
    fig,
    "Plans made on scenarios reach further left than the planned front, but the two nearly coincide at high savings.",
)

# %% [markdown]
r"""
The gain is at the punctual end, and it is paid for with savings. Towards the thrifty end the
materials settle the order, and scenarios change little.

Even a score from 20,000 scenarios is an estimate. To see how firm it is, we cut them into 40
batches, and see how much the batches disagree. That gives a **95% interval**, written with ±, which
holds the true value about 19 times in 20. Here is each method's most punctual plan.
"""

# %% tags=["drawing"]
# Tabulate the mean of the batches, give or take two standard errors
batches = np.split(fresh, 40)


def interval(measure, order):
    scores = [measure(tardiness_in(batch, order)) for batch in batches]
    return f"{np.mean(scores):.2f} ± {2 * np.std(scores, ddof=1) / len(scores) ** 0.5:.2f}"


rows = [
    (name, interval(expected, best), interval(risk, best), round(-point_of(shop, best)[1]))
    for name, (best, *_) in plans.items()
]
Table(["planned for", "expected tardiness", "risk", "savings"], rows)

# %% [markdown]
r"""
Planning for the expected value cuts it by a third, far more than the intervals, but gives up over a
third of the savings. That is well over a thousand dollars for each day gained, so the owner may
prefer a point further up. Now look at the risk column: the plan that was made *for* risk is not the
best at it. The intervals cover only the luck of the judging. There is also luck in which 300
scenarios we planned on, and only the worst 30 of them count towards risk. So let us repeat the
planning with six different sets, at the punctual end $w = 1$ alone, and also try ten times as many
scenarios.
"""


# %%
def most_punctual(scenarios, measure, seed):
    """The best score that a search finds on these scenarios, and its order."""
    archive = search(scenario_objectives(scenarios, measure), [(1, 0)], 40, seed)
    best = min(archive)
    return best[0], archive[best]


# %% tags=["drawing"]
# Plan six times in each of three ways, and draw the risk of each plan
risks = {}
for measure, count in track([(expected, 300), (risk, 300), (risk, 3000)]):
    orders = [
        most_punctual(draw_scenarios(count, 0.2, seed), measure, seed)[1] for seed in range(6)
    ]
    risks[f"for {measure.__name__}, on {count:,}"] = [
        risk(tardiness_in(fresh, order)) for order in orders
    ]

fig, ax = figure(size=(6.8, 2.4))
plot_spread(
    ax,
    risks,
    "risk on fresh scenarios (days): a dot for each set",
    [colours.RIVAL, colours.FOUND, colours.FOUND],
)
show(
    fig,
    "Planning for risk on 300 scenarios gives a wider spread of risk than planning for the expected value does.",
)

# %% [markdown]
r"""
On 300 scenarios, planning for risk is a gamble: sometimes better than planning for the expected
value, sometimes worse, and no better on average. On 3,000 it is ahead, but by less than a day in
twenty-three. In this shop, what matters is to use scenarios at all.

### Too few scenarios

Scenarios cost time, so why not plan on three? Because the search will find the order that suits
*those three*, quirks and all. This is **overfitting**. To watch it, we compare what a plan
*promises*, which is its score on its own scenarios, with what it *delivers* on fresh ones.

**Predict:** with very few scenarios, will a plan's promise be too hopeful or too gloomy? And how
many does it take to beat the plan that ignored uncertainty?
"""


# %%
def promised_and_delivered(count, uncertainty, seed):
    promised, order = most_punctual(draw_scenarios(count, uncertainty, seed), expected, seed)
    return promised, expected(tardiness_in(draw_scenarios(20_000, uncertainty, seed=999), order))


# %% tags=["drawing"]
# Draw what five plans promise and what they deliver
def draw_overfitting(uncertainty, count):
    promised, delivered = zip(
        *[promised_and_delivered(count, uncertainty, seed) for seed in range(5)]
    )
    ignoring = expected(
        tardiness_in(draw_scenarios(20_000, uncertainty, seed=999), planned[0].order)
    )
    fig, ax = figure(size=(7.4, 3))
    sets = range(1, 6)
    ax.hlines(sets, promised, delivered, colours.OTHER)
    ax.plot(promised, sets, "D", color=colours.FOUND, mfc="white", ms=8, label="promised")
    ax.plot(delivered, sets, "o", color=colours.FOUND, label="delivered")
    ax.axvline(ignoring, color=colours.RIVAL, ls="--", label="delivered if we ignore uncertainty")
    ax.set(xlim=(-0.3, max(2 * ignoring, *promised, *delivered) + 1), ylim=(5.5, 0.5), yticks=sets)
    ax.set(xlabel="expected tardiness (days)", ylabel="set of scenarios")
    fig.legend(loc="outside upper center", ncols=3, frameon=False)
    return fig


# %%
from pasa_lib.course import explore, slider

scenarios_widget = explore(
    draw_overfitting,
    "What plans promise on their own scenarios, and what they deliver on fresh ones.",
    uncertainty=slider("uncertainty", [0.0, 0.1, 0.2, 0.3], start=0.2),
    count=slider("number of scenarios", [1, 3, 10, 30, 100], start=3),
)
scenarios_widget

# %% [markdown]
r"""
Five repeats are noisy, so here are twenty, at an uncertainty of 0.2.
"""

# %%
rows = []
for count in track([1, 3, 10, 30, 100]):
    promised, delivered = np.transpose(
        [promised_and_delivered(count, 0.2, seed) for seed in range(20)]
    )
    rows.append((count, promised.mean(), delivered.mean(), delivered.min(), delivered.max()))
ignoring = expected(tardiness_in(fresh, planned[0].order))
Table(
    ["scenarios", "mean promise", "mean delivered", "best delivered", "worst delivered"],
    rows,
    f"Ignoring uncertainty delivers {ignoring:.2f}",
)

# %% [markdown]
r"""
With few scenarios the promises are far too hopeful. A plan made on one scenario is, on average,
worse than the one that ignored uncertainty. By ten the plans are reliably better, and by thirty
their promises are right on average. A single promise can still be well out, so always judge on
fresh scenarios.

## Part 2: a rush job

Now let the times be certain again, in a busier shop of twenty jobs. On Monday we search, keep the
archive, and start work on its knee.
"""

# %%
from functools import partial

from pasa_lib import Front, knee

busy = random_instance(20, seed=1, tf=0.3, rdd=0.6, materials=4)
busy_objectives = partial(point_of, busy)
old_archive = anneal(busy_objectives, 20, repaired(busy_objectives, 20), seed=1).archive
old_plan = knee(Front(busy, old_archive.members.values()))
print(
    f"{len(old_archive)} schedules; the knee has T = {old_plan.tardiness:g} and C = {old_plan.savings:,.0f}"
)

# %% [markdown]
r"""
At time `now` a rush job arrives. It takes two days, is due in five, and has priority 3. It is cut
from the same material as job 0, and saves what job 0 would. The folded `with_rush(now)` returns the
shop with it added, as job 20.
"""

# %% tags=["drawing"]
# Define with_rush(now), and RUSH = 20
from pasa_lib import Instance

RUSH = 20


def with_rush(now):
    like = [*range(20), 0]  # the job whose material and savings each job has
    savings = busy.savings[like][:, like]
    savings[0, RUSH] = savings[RUSH, 0] = busy.savings[0].max()
    names, materials = [*busy.names, "RUSH"], [busy.materials[job] for job in like]
    return Instance(
        [*busy.processing, 2],
        [*busy.due, now + 5],
        savings,
        [*busy.priority, 3],
        names=names,
        materials=materials,
    )


# %% [markdown]
r"""
The past cannot be changed. Jobs that have started, including the one on the machine, stay where
they are. The rest are waiting.
"""


# %%
def split_at(now):
    started, clock = [], 0
    for job in old_plan.order:
        if clock < now:
            started.append(job)
            clock += busy.processing[job]
    return started, [*old_plan.order[len(started) :], RUSH]


split_at(2.5)

# %% [markdown]
r"""
The search now orders only the waiting jobs, by their *places* 0, 1, 2, ... in that list. If jobs
18, 12 and 9 are waiting, the places `[2, 0, 1]` mean 9, 18, 12. To score such an order we put the
started jobs in front of it. That takes care of the clock, and of the saving with the job on the
machine.

We could start from nothing, which is a **cold start**. But Monday's archive knows a lot about these
jobs. For a **warm start**, we take each old order, keep its waiting jobs in their old sequence, and
try the rush job in every place. All those go into the new archive before the search begins, and
each weight starts from the archive's best member.
"""


# %%
def recycled(now):
    """Monday's orders as places in the waiting list, with the rush job tried in every place."""
    _, waiting = split_at(now)
    orders = []
    for old in old_archive.members.values():
        places = [waiting.index(job) for job in old if job in waiting]
        for where in range(len(waiting)):
            orders.append([*places[:where], waiting.index(RUSH), *places[where:]])
    return orders


def whole_order(started, waiting, places):
    return started + [waiting[place] for place in places]


# %% [markdown]
r"""
The search has 6 weights and 18 levels, and we fit the level length to a budget. A warm start pays
for its recycled orders out of that.
"""

# %%
from pasa_lib import Archive


def replan(now, budget, warm, seed):
    new_shop = with_rush(now)
    started, waiting = split_at(now)

    def objectives(places):
        return point_of(new_shop, whole_order(started, waiting, places))

    archive, head_start = Archive(), recycled(now) if warm else []
    for places in head_start:
        archive.add(objectives(places), places)
    length = max(1, (budget - len(head_start)) // (6 * 18))
    dials = {"cooling": 0.8, "level_length": length, "restart_from_archive": True}
    settings = repaired(objectives, len(waiting), even_weights(6), **dials)
    anneal(objectives, len(waiting), settings, seed=seed, archive=archive)
    return Front(new_shop, [whole_order(started, waiting, p) for p in archive.members.values()])


# %% [markdown]
r"""
There are two answers that need no search. We can **append** the rush job to the end of the plan, or
**cut it next**, and change nothing else.

**Predict:** which of the two comes closer to planning again? Does that depend on when the job
arrives?
"""

# %% tags=["drawing"]
# Draw the new front and its knee, against the two simple answers
from pasa_lib import Schedule
from pasa_lib.course import mark, plot_gantt


def draw_rush(now):
    front = replan(now, 10_000, warm=True, seed=1)
    started, waiting = split_at(now)
    fig, (left, right) = figure(2, size=(9.2, 4.8), width_ratios=[2, 3])
    plot_front(left, front, "found", label="planned again")
    mark(left, knee(front), "its knee, at right")
    for name, rest, marker in [
        ("cut it next", [RUSH, *waiting[:-1]], "^"),
        ("append", waiting, "s"),
    ]:
        plot_cloud(
            left,
            [Schedule(front.shop, started + rest).point],
            name,
            color=colours.RIVAL,
            marker=marker,
            ms=9,
        )
    left.legend(
        loc="lower center",
        bbox_to_anchor=(0.4, 1),
        ncols=2,
        frameon=False,
        fontsize=9,
        columnspacing=0.5,
        handletextpad=0.2,
    )
    plot_gantt(right, front.shop, knee(front).order)
    right.axhspan(-0.6, len(started) - 0.5, color=colours.OTHER, alpha=0.3, lw=0, zorder=0)
    right.axvline(now, color=colours.TRUE, ls=":")
    right.get_yticklabels()[knee(front).order.index(RUSH)].set(weight="bold", color=colours.BAD)
    return fig


# %%
rush_widget = explore(
    draw_rush,
    "The new front against two simple answers, and a Gantt chart in which the started jobs are shaded.",
    now=slider("the job arrives at", [0.5, 2.5, 10.5, 20.5, 30.5, 40.5, 45.5, 50.5], start=2.5),
)
rush_widget

# %% [markdown]
r"""
The shaded jobs had started, and never move. Appending is hopeless unless the queue is nearly done.
Cutting the job next is a fair answer, though early on it gives up savings that planning again would
keep. Late on, little is left to rearrange.

Is the warm start worth its trouble? We measure it for a job that comes at Wednesday noon, time 2.5,
on three budgets and eight seeds. The yardstick is the best front that all the runs found between
them. There are three controls with no annealing: every old order with the rush job appended, every
old order with it cut next, and all the recycled orders.
"""

# %%
from itertools import product

from pasa_lib import Scale, hypervolume

started, waiting = split_at(2.5)
old_orders = [[job for job in old if job in waiting] for old in old_archive.members.values()]
controls = {
    "append": [started + old + [RUSH] for old in old_orders],
    "cut it next": [started + [RUSH] + old for old in old_orders],
    "recycled only": [whole_order(started, waiting, places) for places in recycled(2.5)],
}
fronts = {name: [Front(with_rush(2.5), orders)] for name, orders in controls.items()}
for budget, warm in track(list(product([1000, 5000, 25_000], [False, True]))):
    name = f"{budget:,} candidates, {'warm' if warm else 'cold'}"
    fronts[name] = [replan(2.5, budget, warm, seed) for seed in range(8)]

# %% tags=["drawing"]
# Draw each front's hypervolume
best_known = Front(
    with_rush(2.5), [s.order for runs in fronts.values() for front in runs for s in front]
)
scale = Scale.spanning(best_known)
volumes = {
    name: [100 * hypervolume(front, scale) / hypervolume(best_known, scale) for front in runs]
    for name, runs in fronts.items()
}
fig, ax = figure(size=(6.8, 4))
plot_spread(
    ax,
    volumes,
    "hypervolume (% of the best known): a dot for each seed",
    [colours.OTHER] * 3 + [colours.RIVAL, colours.FOUND] * 3,
)
show(
    fig,
    "A warm start is far ahead of a cold one on a small budget, and the gap narrows as the budget grows. Appending is last.",
)

# %% [markdown]
r"""
On the smallest budget the warm start is far ahead, but the control shows why: the recycled orders
do as well with no search at all. On the largest budget the cold start has caught up, and **the warm
start wins nothing**. It buys speed, and not a better final answer. Appending scores zero, since a
rush job at the back of the queue is so late that its schedules lie beyond the reference point. All
this is one shop and one rush job, so take the pattern from it and not the numbers.

## Exercises

### Exercise 12.1: the chance of keeping a promise

Customers ask a simpler question than expected tardiness: "Will it be ready?" Return the fraction of
the scenarios in which `job` finishes by its due date, in Part 1's `shop`. A plain loop over the
rows is fine.
"""


# %% tags=["exercise"]
def chance_on_time(scenarios, order, job):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 12.1
from pasa_lib.course import Case, check

backwards = list(range(jobs))[::-1]
four = np.zeros((4, jobs))
four[:, 11], four[:, 10], four[:, 0] = 1, shop.due[10] + np.array([-3, -2, -1, 0]), 50
check(
    "12.1",
    chance_on_time,
    Case(
        "the first job of an order, in four scenarios where it takes one day",
        four,
        backwards,
        11,
        expect=1,
        hint="A scenario is indexed by job, not by place. Stop the clock when `job` is done.",
    ),
    Case(
        "the second job, which is early twice, on the dot once and late once",
        four,
        backwards,
        10,
        expect=0.75,
        hint="Add the times of the jobs before it and its own. On the dot is on time.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def chance_on_time(scenarios, order, job):
    up_to_it = order[: order.index(job) + 1]
    on_time = [sum(times[j] for j in up_to_it) <= shop.due[job] for times in scenarios]
    return sum(on_time) / len(on_time)
```

</details>
"""

# %% [markdown]
r"""
### Exercise 12.2: a calm workshop (a stretch)

A new plan that reshuffles everything annoys the people who have already fetched the timber. Measure
the upheaval: return the number of *pairs* of jobs that come in one sequence in `old` and the other
way round in `new`. Ignore jobs that are not in both.
"""


# %% tags=["exercise"]
def upheaval(old, new):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 12.2
check(
    "12.2",
    upheaval,
    Case(
        "[0, 1, 2, 3] and [3, 0, 1, 2]",
        [0, 1, 2, 3],
        [3, 0, 1, 2],
        expect=3,
        hint="Job 3 has overtaken three jobs. Count pairs, not changed places.",
    ),
    Case(
        "[2, 0, 1] and [1, 0, 2]",
        [2, 0, 1],
        [1, 0, 2],
        expect=3,
        hint="`combinations(old, 2)` gives each pair in its old sequence.",
    ),
    Case(
        "[0, 1, 2] and [9, 0, 1, 2]",
        [0, 1, 2],
        [9, 0, 1, 2],
        expect=0,
        hint="A new job upsets no pair.",
    ),
    Case("[0, 1, 2] and [2, 1]", [0, 1, 2], [2, 1], expect=1, hint="Job 0 is not in both."),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
from itertools import combinations


def upheaval(old, new):
    common = [job for job in old if job in new]
    return sum(new.index(a) > new.index(b) for a, b in combinations(common, 2))
```

</details>
"""

# %% [markdown]
r"""
## What you learned

In this lesson: a plan made on average times is too hopeful. Plan on enough scenarios, and judge on
fresh ones. When the jobs change, fix the past and start from the old archive.

And in the course:

- When goals conflict, the answer is a **front**, and a person chooses from it.
- **Weights** steer a search, if the objectives are scaled. An **archive** keeps what they cannot reach.
- **Annealing** works only if it really cools. Watch the acceptance rate.
- Test a method against the **truth** where you can, against a **control** always, and over **many seeds**.

The last of these will serve you long after you have forgotten the joinery.

## Where to go next

PASA has many relatives. These are among those that the paper cites.

| Method | Its idea |
|---|---|
| Serafini (1992, 1994) | Early rules for accepting a move when there are several objectives |
| Pareto simulated annealing: Czyżak and Jaszkiewicz (1998) | Several searches at once, whose weights push them apart |
| MOSA: Ulungu, Teghem, Fortemps and Tuyttens (1999) | One annealing run for each weight, with the fronts merged |
| Suppapitnarm, Seffen, Parks and Clarkson (2000) | A temperature for each objective, and restarts from the archive |
| Smith, Everson and Fieldsend (2004) | No weights: the energy is how much of the archive dominates a point |
| Suresh and Mohanasundaram (2006) | Pareto archived annealing for shops with many machines |
| AMOSA: Bandyopadhyay, Saha, Maulik and Deb (2008) | Acceptance by the *amount* of domination, with an archive of bounded size |

Suman and Kumar (2006) survey the field. Here are three projects, each of a few days.

1. **Anneal without weights.** Write an acceptance rule that compares how many members of the archive dominate the old point and the new one. Race it on lesson 9's test bench. Does it find more of the unsupported points?
2. **A truer shop.** Let a change of material cost time, and let some jobs wait for their timber. Only the objectives need to change. Does lesson 8's dynamic programme still hold? If not, what must a state remember?
3. **A month of surprises.** Let rush jobs arrive at random, and times vary. Compare planning again after every job, once a day, and never. Count the upheaval as well as $T$ and $C$.
"""
