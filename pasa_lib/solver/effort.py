"""How much to search."""


def default_evaluations(jobs: int) -> int:
    """The effort of `solve` when none is given. It depends on the number of jobs alone."""
    return min(4_000 * jobs**3, 20_000_000 + 600_000 * jobs, 300_000_000)
