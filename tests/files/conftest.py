"""Ways to save a job list."""

import pytest
from openpyxl import Workbook


@pytest.fixture
def text_file(tmp_path):
    def save(text, name="jobs.csv", encoding="utf-8"):
        path = tmp_path / name
        path.write_bytes(text.encode(encoding))
        return path

    return save


@pytest.fixture
def workbook(tmp_path):
    def save(rows, edit=lambda sheet: None):
        book = Workbook()
        book.active.title = "Jobs"
        for row in rows:
            book.active.append(row)
        edit(book.active)
        book.save(tmp_path / "jobs.xlsx")
        return tmp_path / "jobs.xlsx"

    return save
