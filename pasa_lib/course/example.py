"""The invented shop that carries the course."""

from ..problem import Instance


def example_shop() -> Instance:
    """Eight invented jobs in three materials. Lesson 1 builds this shop step by step."""
    return Instance.from_materials(
        names=["Kitchen", "Wardrobe", "Vanity", "Doors", "Laundry", "Shelves", "Bench", "Pantry"],
        processing=[4, 3, 2, 2, 2, 3, 1, 2],
        due=[7, 3, 6, 12, 11, 15, 16, 8],
        materials=["oak", "melamine", "walnut", "oak", "melamine", "walnut", "oak", "melamine"],
        sheets=[24, 22, 6, 10, 16, 12, 7, 19],
        sheet_cost={"oak": 200, "melamine": 60, "walnut": 250},
        savings_factor={"oak": 0.10, "melamine": 0.15, "walnut": 0.12},
    )
