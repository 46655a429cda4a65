"""`solve`: Pareto archived annealing, repaired, tuned and compiled. Lesson 9."""

from .effort import default_evaluations
from .interface import solve

__all__ = ["default_evaluations", "solve"]
