"""Random numbers that are the same on every machine."""

import numpy as np

from ..compiled import inline


@inline
def uniform(dice: np.ndarray) -> float:
    """A number from 0 up to 1."""
    dice[0] = dice[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return np.int64(dice[0] >> np.uint64(11)) * 2.0**-53


@inline
def below(dice: np.ndarray, count: int) -> int:
    """A whole number from 0 to count - 1."""
    uniform(dice)
    return (np.int64(dice[0] >> np.uint64(33)) * count) >> 31
