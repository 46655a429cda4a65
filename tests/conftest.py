import os

import pytest

pytest.register_assert_rewrite("tests.lessons.common")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("PASA_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"no skips are allowed: {report.longrepr}"
    return report
