"""Job lists in, schedules out."""

from .faults import JobListError
from .reading import read_jobs

__all__ = ["JobListError", "read_jobs"]
