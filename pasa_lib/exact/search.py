"""The dynamic programme, from the empty schedule to the front."""

import numpy as np

from ..front import Front
from ..problem import Instance
from ..progress import track
from .labels import Jobs, every_move, first_layer, next_layer
from .limits import Budget


def search(shop: Instance, budget: Budget) -> Front:
    jobs = Jobs.of(shop)
    layer, history = first_layer(jobs), []
    for _ in track(range(len(shop)), "Exact front"):
        layer = next_layer(jobs, layer, every_move(jobs, layer), budget)
        history.append((layer["last"].astype(np.int8), layer["parent"].copy()))
    places, backwards = np.arange(len(layer)), []
    for last, parent in reversed(history):
        backwards.append(last[places])
        places = parent[places]
    return Front(shop, np.transpose(backwards[::-1]).tolist())
