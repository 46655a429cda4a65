"""Job lists in, schedules out."""

from .faults import JobListError
from .reading import read_jobs
from .solving import best_front
from .writing import timetable, write_schedule

__all__ = ["JobListError", "best_front", "read_jobs", "timetable", "write_schedule"]
