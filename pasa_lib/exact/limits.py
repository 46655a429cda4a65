"""How much work and memory the exact solver may use, and its refusal to use more."""

MOST_JOBS = 22
MAX_LABELS = 100_000_000
QUICK_LABELS = 3_000_000
LAYER_LABELS = 20_000_000  # two layers are in memory at once, at 48 bytes a label


class TooLarge(ValueError):
    """The exact front of this shop would take too much time or memory."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)

    def __str__(self) -> str:
        return (
            f"This shop is too large for an exact front: {self.args[0]}. "
            "Use solve(shop) for a good front of any shop."
        )


class Budget:
    """A count of the work done. It reads no clock, so every machine refuses the same shops."""

    def __init__(self, limit: int) -> None:
        self.limit = limit
        self.spent = 0

    def spend(self, labels: int) -> None:
        self.spent += labels
        if self.spent > self.limit:
            raise TooLarge(f"it needs more than max_labels={self.limit:,} labels")
