"""The search's memory: the best trade-offs seen so far. Lesson 4."""

from .dominance import Point, no_worse
from .problem import Order


class Archive:
    """Points that do not dominate one another, each with the first order that reached it.

    Attributes:
        members: A dictionary from each point to its order.
    """

    def __init__(self) -> None:
        self.members: dict[Point, Order] = {}

    def add(self, point: Point, order: Order) -> bool:
        """Offer a point, and return whether it was kept. Members that it dominates leave."""
        for member in self.members:
            if no_worse(member, point):
                return False
        survivors = {p: o for p, o in self.members.items() if not no_worse(point, p)}
        self.members = survivors | {point: tuple(order)}
        return True

    def __len__(self) -> int:
        return len(self.members)
