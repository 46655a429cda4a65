import pytest

from pasa_lib.course.book.pdf import chromium, find_chromium


@pytest.fixture(scope="module")
def browser():
    if not find_chromium():
        pytest.skip("Chromium is not on the PATH; install it, or set PASA_CHROMIUM")
    with chromium() as browser:
        yield browser
