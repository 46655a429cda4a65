"""What the lessons use besides the algorithms: the example shop, plots, widgets and checks."""

from ..progress import track
from . import colours
from .checks import Case, check
from .example import example_shop
from .nsga2 import nsga2
from .pictures import figure, show
from .planner import planner
from .plots import front_and_gantt, mark, plot_cloud, plot_front, plot_gantt, plot_spread
from .widgets import explore, reorder, slider, switch

__all__ = [
    "Case",
    "check",
    "colours",
    "example_shop",
    "explore",
    "figure",
    "front_and_gantt",
    "mark",
    "nsga2",
    "planner",
    "plot_cloud",
    "plot_front",
    "plot_gantt",
    "plot_spread",
    "reorder",
    "show",
    "slider",
    "switch",
    "track",
]
