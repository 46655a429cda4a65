# %% [markdown]
r"""
# 3. Weights

The owner looks at the front and says: "I can't think about two numbers. Time and money both matter.
Count them half and half, and *just tell me the best order.*"

By the end of this lesson you will be able to fold two objectives into one, and see the result as a
line on the chart. You will also know the two traps: "half and half" does not mean what the owner
thinks, and some good schedules can never win. Allow 35 minutes.

## One number

Give tardiness a **weight** $w$ between 0 and 1, give savings the rest, and add them up. Savings are
good, so they count negatively:

$$E = w\,T - (1 - w)\,C \tag{5}$$

$E$ is called the **energy**, a name from physics that will make sense in lesson 5. Lower is better.
At $w = 1$ only tardiness counts, and at $w = 0$ only savings do.

By hand, for the most punctual schedule, which has $T = 12$ and $C = 1615$, at $w = 0.5$:

$$E = 0.5 \times 12 - 0.5 \times 1615 = -801.5$$

A schedule's point is $(T, -C)$, so the minus sign is already there. Eq. 5 just multiplies each
number of the point by its weight and adds up. That works for any number of objectives $f_i$, and it
is the paper's Eq. 4:

$$E = \sum_i w_i \, f_i \tag{4}$$

In the code, `mul` multiplies two numbers, as `le` compared them in lesson 2.
"""

# %% tags=["library"]
from operator import mul


def energy(point, weights):
    return sum(map(mul, weights, point))


# %%
energy((12, -1615), (0.5, 0.5))

# %% [markdown]
r"""
Now "the best order" has a meaning: the one with the least energy. If both weights are above zero,
the winner is always on the front, because a schedule that dominated it would have less energy
still. So we only need to look there.
"""

# %%
from pasa_lib import enumerate_front
from pasa_lib.course import example_shop

shop = example_shop()
front = enumerate_front(shop)


def winner(weights):
    return min(front, key=lambda schedule: energy(schedule.point, weights))


winner((0.5, 0.5))

# %% [markdown]
r"""
That is odd. The owner asked for a balance, and got the schedule at the very end of the front, the
latest of the eight. A picture shows why.

## Energy is a line

Which points of the chart have the same energy $E$? Rearranging Eq. 5 gives

$$C = \frac{w}{1 - w}\,T - \frac{E}{1 - w}$$

This is a straight line. Its slope, $w / (1 - w)$, depends only on the weight, and lowering $E$
slides it towards the top left. To find the least energy, slide the line until it is about to leave
the last point. Here is $w = 0.99$.
"""

# %% tags=["drawing"]
# Draw lines of equal energy sliding onto the front
from pasa_lib import all_points
from pasa_lib.course import colours, figure, mark, plot_cloud, plot_front, plot_gantt, show

cloud = all_points(shop)


def plot_near_front(ax):
    plot_cloud(ax, cloud)
    plot_front(ax, front)
    ax.set(xlim=(10.5, 24), ylim=(1300, 2800))


def plot_line(ax, point, weights, **style):
    """The line through `point` on which the energy is constant."""
    run, rise = weights[1] / sum(weights), weights[0] / sum(weights)
    ax.axline(
        (point[0], -point[1]), (point[0] + run, -point[1] + rise), color=colours.CHOSEN, **style
    )


fig, ax = figure()
plot_near_front(ax)
best = winner((0.99, 0.01)).point
for level in [3, 0, -3, energy(best, (0.99, 0.01))]:
    savings = (0.99 * 21.5 - level) / 0.01
    plot_line(ax, (21.5, -savings), (0.99, 0.01), ls="--" if level > -4 else "-")
    label = {
        "ha": "center",
        "va": "center",
        "bbox": {"fc": "white", "ec": colours.CHOSEN, "pad": 2},
    }
    ax.text(22.5, savings + 99, f"E = {level:.3g}", **label)
ax.set_ylim(1300, 3050)
mark(ax, best)
show(
    fig,
    "Four parallel lines of falling energy. The last touches the front at one point, which is starred.",
)

# %% [markdown]
r"""
The slope has a plain meaning. It is **the price of a day late**: the savings that just make up for
one more day of tardiness. At $w = 0.99$ the price is $0.99 / 0.01 = 99$ dollars a day.

At $w = 0.5$ it is *one* dollar a day. The owner's "half and half" said that a day of a customer's
patience is worth a dollar. No wonder the answer was to group everything by material.

## Units matter

The trouble is that Eq. 5 adds days to dollars. Tardiness is in tens, savings are in thousands, and
the big numbers win. Count in cents or in hours, and the same $w$ means something else.

The cure is to **scale** the objectives: divide each by a number that is typical of how much it
varies. Here we use the width and the height of the front. (That is a cheat, as a search does not
know the front in advance. Lesson 9 does it honestly.) Dividing an objective is the same as dividing
its weight, so `energy` can stay as it is.
"""

# %%
width = front[-1].tardiness - front[0].tardiness
height = front[-1].savings - front[0].savings


def raw(w):
    return w, 1 - w


def scaled(w):
    return w / width, (1 - w) / height


width, height

# %% [markdown]
r"""
**Predict:** with raw units, how far must you move $w$ from 0 before the winner changes? Then switch
to scaled. Can you make each of the eight points win?
"""


# %% tags=["drawing"]
# Draw the line of one weight, its winner and the winner's Gantt chart
def draw_weight(w, units):
    weights = units(w)
    chosen = winner(weights)
    fig, (left, right) = figure(2, size=(9.2, 3.9), width_ratios=[4, 5])
    plot_near_front(left)
    plot_line(left, chosen.point, weights, lw=2)
    mark(left, chosen)
    price = (
        f"a day late costs {weights[0] / weights[1]:,.1f} dollars" if w < 1 else "only time counts"
    )
    left.set_title(f"w = {w:g}: {price}")
    plot_gantt(right, shop, chosen.order)
    return fig


# %%
from pasa_lib.course import explore, slider, switch

weight_widget = explore(
    draw_weight,
    "The line of one weight touching the front, and the Gantt chart of the schedule that it touches.",
    w=slider("weight w", [step / 20 for step in range(20)] + [0.99, 0.992, 0.995, 1.0], start=0.5),
    units=switch("units", {"raw": raw, "scaled": scaled}),
)
weight_widget

# %% [markdown]
r"""
In raw units the line lies almost flat until the very end of the slider, where we have squeezed in
some extra stops. Scaled, it turns steadily and rolls around the front.

The paper does not ask the owner for a weight. It tries eleven, $w = 0, 0.1, \dots, 1$, in raw
units, and hopes that they lead to different parts of the front. Here is the tardiness of each one's
winner.
"""

# %%
eleven = [step / 10 for step in range(11)]
print("   w   raw  scaled")
for w in eleven:
    print(f"{w:4} {winner(raw(w)).tardiness:5.0f} {winner(scaled(w)).tardiness:7.0f}")

# %% [markdown]
r"""
Ten of the eleven raw weights ask for the same schedule. Remember that when we come to test the
method.

(Why `step / 10`, and not adding 0.1 each time as the paper does? A computer cannot store 0.1
exactly, and ten of them add up to 0.9999999999999999.)

## The points that no weight reaches

Even scaled, only four schedules ever won. Perhaps eleven weights are too few? Try ten thousand.
"""

# %%
winners = {winner(scaled(step / 10_000)).point for step in range(10_001)}
print(f"{len(winners)} of the {len(front)} points win for some weight")

# %% tags=["drawing"]
# Draw a string pulled tight around the front
corners = sorted(winners)
fig, ax = figure()
ax.plot(
    [t for t, _ in corners],
    [-c for _, c in corners],
    color=colours.CHOSEN,
    lw=2,
    label="a string pulled tight",
)
plot_front(ax, front)
plot_cloud(ax, corners, "supported: some weight picks it", color=colours.TRUE, ms=9)
plot_cloud(
    ax,
    [s.point for s in front if s.point not in winners],
    "unsupported: no weight does",
    color=colours.TRUE,
    ms=9,
    mfc="none",
    mew=1,
)
ax.legend(loc="upper left")
show(
    fig,
    "A string around the front touches four of its points. The other four lie in dents beneath it.",
)

# %% [markdown]
r"""
Pull a string tight around the front. The points that it touches are called **supported**. The
others lie in dents, and a straight line that slides in from the top left always meets a supported
point first. No weight can pick an **unsupported** point, however you scale.

They are not worse schedules. If the owner says "17 days late at the very most", the right answer is
the point at $T = 17$, and it is unsupported.

## Exercises

### Exercise 3.1: from a price to a weight

An owner may have no feeling for $w$, but can say what a day late costs. Return the raw weight $w$
that stands for `price` dollars a day.
"""


# %% tags=["exercise"]
def weight_for(price):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 3.1
from pasa_lib.course import Case, check

check(
    "3.1",
    weight_for,
    Case("a price of 1", 1, expect=0.5, hint="Solve price = w / (1 - w) for w."),
    Case("a price of 99", 99, expect=0.99, hint="The dearer a day is, the closer w is to 1."),
    Case("a price of 0", 0, expect=0, hint="If lateness is free, it has no weight."),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def weight_for(price):
    return price / (1 + price)
```

</details>
"""

# %% [markdown]
r"""
### Exercise 3.2: the tipping point

Return the raw weight $w$ at which two points `a` and `b`, each of the form $(T, -C)$, have the same
energy. Neither dominates the other.
"""


# %% tags=["exercise"]
def tipping_weight(a, b):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 3.2
check(
    "3.2",
    tipping_weight,
    Case(
        "(1, -10) and (2, -13)",
        (1, -10),
        (2, -13),
        expect=0.75,
        hint="The line through both points has a slope of 3 dollars a day. Which weight is that?",
    ),
    Case(
        "(21, -2551) and (19, -2524)",
        (21, -2551),
        (19, -2524),
        expect=27 / 29,
        hint="The slope is extra savings divided by extra days, and is positive.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def tipping_weight(a, b):
    price = (a[1] - b[1]) / (b[0] - a[0])
    return price / (1 + price)
```

For the last two points of our front it is about 0.93. That is why the raw slider does nothing until
then.

</details>
"""

# %% [markdown]
r"""
### Exercise 3.3: into the dents (a stretch)

A straight line cannot reach into a dent, but a corner can. The **ideal point** holds the best value
of each objective, here $(12, -2551)$, and no schedule reaches it. The **Chebyshev energy** measures
how far a point falls short of the ideal in each objective, multiplies each shortfall by its weight,
and takes the *largest*.

A shortfall is the point's value minus the ideal's. So $(17, -2184)$ has shortfalls of 5 and 367,
and with the weights $(0.99, 0.01)$ its Chebyshev energy is the larger of 4.95 and 3.67.

Write it. The check then tries a thousand scaled weights, to see if every point of the front can
win.
"""


# %% tags=["exercise"]
def chebyshev(point, weights, ideal):
    raise NotImplementedError


# %% tags=["check"]
# Run this cell to check exercise 3.3
check(
    "3.3",
    chebyshev,
    Case(
        "point (4, -2), weights (0.5, 0.5) and ideal (2, -8)",
        (4, -2),
        (0.5, 0.5),
        (2, -8),
        expect=3,
        hint="The shortfalls are 2 and 6. Weight them, and take the larger.",
    ),
    Case(
        "the number of points that can win",
        using=lambda f: len(
            {
                min(front, key=lambda s: f(s.point, scaled(k / 1000), (12, -2551)))
                for k in range(1001)
            }
        ),
        expect=8,
        hint="Multiply each shortfall by its own weight before you take the largest.",
    ),
)

# %% [markdown] tags=["solution"]
r"""
<details><summary>Solution</summary>

```python
def chebyshev(point, weights, ideal):
    return max(w * (value - best) for w, value, best in zip(weights, point, ideal))
```

Points of equal Chebyshev energy form a right-angled corner and not a line, and a corner fits into
any step of the staircase. The price is that you need to know the ideal point. To see the
unsupported point at $T = 17$ win, try

`min(front, key=lambda s: chebyshev(s.point, scaled(0.42), (12, -2551)))`

</details>
"""

# %% [markdown]
r"""
## What you learned

- A weight turns a point into one number, the energy, and so gives a search a direction.
- A weight is a price in disguise. Unless the objectives are scaled, the one with the larger numbers rules.
- Only supported points can have the least energy. On our front, that is half of them.

A search that is heading for one weight's winner may well *pass through* an unsupported point on its
way. *How do we make sure that it is not forgotten?* That is [lesson 4](04_archive.ipynb).
"""
