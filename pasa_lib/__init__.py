"""Pareto Archived Simulated Annealing for a one-machine joinery shop.

The names below, and those of `pasa_lib.course`, are the public interface.
"""

from .annealing import Level, Run, anneal, pasa
from .archive import Archive
from .choosing import at_late_cost, knee, steps, within_tardiness
from .dominance import dominates, no_worse, non_dominated
from .enumeration import all_points, enumerate_front
from .exact import TooLarge, exact_front
from .files import JobListError, best_front, read_jobs, timetable, write_schedule
from .front import Front, Interrupted, Result, Schedule
from .problem import Instance, evaluate, point_of, random_instance
from .quality import Scale, hypervolume, igd_plus, mrpd, rpd, share_found
from .repairs import repaired
from .settings import Settings
from .solver import solve
from .tables import Table
from .temperature import (
    accept_by_energy,
    accept_unless_dominated,
    acceptance_probability,
    cooling_schedule,
    mean_gap,
    random_order,
    start_temperature,
    swap,
)
from .weights import energy, even_weights

__all__ = [
    "Archive",
    "Front",
    "Instance",
    "Interrupted",
    "JobListError",
    "Level",
    "Result",
    "Run",
    "Scale",
    "Schedule",
    "Settings",
    "Table",
    "TooLarge",
    "accept_by_energy",
    "accept_unless_dominated",
    "acceptance_probability",
    "all_points",
    "anneal",
    "at_late_cost",
    "best_front",
    "cooling_schedule",
    "dominates",
    "energy",
    "enumerate_front",
    "evaluate",
    "even_weights",
    "exact_front",
    "hypervolume",
    "igd_plus",
    "knee",
    "mean_gap",
    "mrpd",
    "no_worse",
    "non_dominated",
    "pasa",
    "point_of",
    "random_instance",
    "random_order",
    "read_jobs",
    "repaired",
    "rpd",
    "share_found",
    "solve",
    "start_temperature",
    "steps",
    "swap",
    "timetable",
    "within_tardiness",
    "write_schedule",
]
