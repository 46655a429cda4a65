import re
import subprocess
import sys
import tomllib
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[1]


def test_the_conda_file_equals_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    expected = [*project["dependencies"], f"python{project['requires-python']}", "pip", "-e ."]
    assert sorted(conda + pip["pip"]) == sorted(expected)


def test_importing_the_library_is_light():
    code = "import sys, pasa_lib; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    heavy = {
        "matplotlib",
        "numba",
        "IPython",
        "ipywidgets",
        "pandas",
        "openpyxl",
        "pasa_lib.course",
    }
    assert "pasa_lib" in loaded and heavy.isdisjoint(loaded)


def test_the_readme_example_runs(capsys):
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    exec(code, {})
    assert "Tardiness" in capsys.readouterr().out
