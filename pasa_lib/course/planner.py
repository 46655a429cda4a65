"""The widget of lesson 10: upload a job list, walk along its front, and save a schedule."""

import re
from itertools import count
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import Any

import ipywidgets
from matplotlib.figure import Figure

from ..choosing import knee
from ..files import best_front, read_jobs, write_schedule
from ..front import Front
from .plots import front_and_gantt
from .widgets import LABEL_STYLE, Explorer, slider

DAY_FIRST = {"(work it out)": None, "3 April": True, "March 4": False}
BOXES = {
    r', such as start="[^"]*"': ' in the box "first day of work"',
    r", such as hours_per_day=\d+": ' in the box "hours per day"',
    r"day_first=True or False": 'your choice in the box "03/04 means"',
    r'savings="pairs.csv"': 'the button "Pair factors"',
}


class Planner(Explorer):
    """An `Explorer` of a front, with a form above it that reads the front's shop from a file."""

    def __init__(self, path: str | Path) -> None:
        self._example = Path(path)
        self.upload = ipywidgets.FileUpload(description="Job list", accept=".csv,.tsv,.txt,.xlsx")
        self.pairs = ipywidgets.FileUpload(description="Pair factors", accept=self.upload.accept)
        self.start = ipywidgets.DatePicker(description="first day of work", style=LABEL_STYLE)
        self.hours = ipywidgets.Text(
            description="hours per day", continuous_update=False, style=LABEL_STYLE
        )
        self.day_first = ipywidgets.Dropdown(
            description="03/04 means",
            options=list(DAY_FIRST),
            style=LABEL_STYLE,
        )
        self.save = ipywidgets.Button(description="Save this schedule", layout={"width": "12em"})
        self.step = slider("step along the front", [0])
        self._show(*self._solve())
        alt = "The front of a job list with one schedule starred, and its Gantt chart."
        super().__init__(self._draw, alt, {"step": self.step})
        self.say(self._summary)

        wrap = {"flex_flow": "row wrap"}
        self.view.children = [
            ipywidgets.HBox([self.upload, self.pairs, self.save], layout=wrap),
            ipywidgets.HBox([self.start, self.hours, self.day_first], layout=wrap),
            *self.view.children,
        ]
        for field in (self.upload, self.pairs, self.start, self.hours, self.day_first):
            field.observe(self._on_form_change, "value")
        self.save.on_click(self._on_save)

    def say(self, text: str) -> None:
        # The reader's cures name Python arguments and command-line flags. Here they are boxes.
        text = re.sub(r" \(command line: [^)]*\)", "", text)
        for argument, box in BOXES.items():
            text = re.sub(argument, box, text)
        super().say(text)

    def _solve(self) -> tuple[Front, str, str]:
        """The form's front, the name of its file, and a summary."""
        try:
            hours = float(self.hours.value.replace(",", ".")) if self.hours.value.strip() else None
        except ValueError:
            raise ValueError(f"hours per day must be a number, not {self.hours.value!r}") from None
        with TemporaryDirectory() as jobs_folder, TemporaryDirectory() as pairs_folder:
            path = _stored(self.upload, jobs_folder) or self._example
            shop = read_jobs(
                path,
                _stored(self.pairs, pairs_folder),
                start=self.start.value,
                hours_per_day=hours,
                day_first=DAY_FIRST[self.day_first.value],
            )
        front, proven = best_front(shop)
        verdict = "proven exact" if proven else "not proven exact"
        lines = [f"{path.name}: {len(shop)} jobs. The front is {verdict}."]
        if materials := ", ".join(filter(None, dict.fromkeys(shop.materials))):
            lines.append(f"Materials: {materials}.")
        if len(front) == 1:
            lines.append("There is nothing to trade: one schedule is best on both counts.")
        return front, path.stem, "\n".join([*lines, *shop.notes])

    def _show(self, front: Front, name: str, summary: str) -> None:
        self.front, self._name, self._summary = front, name, summary
        self.step.options = [(str(index), index) for index in range(len(front))]
        self.step.value = front.index(knee(front))

    def _draw(self, step: int) -> Figure:
        return front_and_gantt(self.front, self.front[step])

    def _on_change(self, change: Any) -> None:
        if not self.step.disabled:
            super()._on_change(change)

    def _on_form_change(self, change: Any) -> None:
        # Until the new file is read, the old front must not be mistaken for it.
        self.step.disabled = self.save.disabled = True
        self.image.value = ""
        if change.owner is self.upload and self.pairs.value:
            self.pairs.value = ()  # they belong to the last job list; this reads the form again
            return
        with self.reporting():
            self.say("Reading and solving...")
            self._show(*self._solve())
            self.redraw()
            self.step.disabled = self.save.disabled = False
            self.say(self._summary)

    def _on_save(self, _: Any) -> None:
        with self.reporting():
            names = (Path(f"{self._name}-plan-{number}.xlsx") for number in count(1))
            path = next(name for name in names if not name.exists())
            write_schedule(self.front[self.step.value], path, front=self.front)
            self.say(f"Saved {path}, beside this notebook.")


def _stored(upload: Any, folder: str) -> Path | None:
    if not upload.value:
        return None
    path = Path(folder, PureWindowsPath(upload.value[0]["name"]).name)
    path.write_bytes(upload.value[0]["content"])
    return path


def planner(path: str | Path) -> Explorer:
    """A widget that plans an uploaded job list. It begins with the one at `path`."""
    return Planner(path)
