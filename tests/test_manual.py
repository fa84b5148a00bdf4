"""The manual is true: its commands run, its links lead somewhere, and its reference is current."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import rows

from scripts import ROOT, reference, wheel
from scripts.headless import Headless

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def run_commands(page, folder, environment):
    """Run all the shell blocks of a page in one shell, and return what they print."""
    script = "".join(re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL))
    done = subprocess.run(
        ["sh", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


def test_the_commands_of_the_readme_run_in_a_folder_of_any_name(tmp_path):
    """`make test` runs one small file here, in the virtual environment that is already made."""
    folder = wheel.copy_sources(tmp_path / "my city.v2")
    (folder / ".venv").symlink_to(sys.prefix)
    outer = {name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "PYTEST", "QGIS_"))}
    environment = {**outer, "ARGS": "tests/test_demand.py"}
    os.utime(folder / "requirements-test.txt", (0, 0))
    printed = run_commands(ROOT / "README.md", folder, environment)
    ours, nearest, chance = map(float, re.findall(r"^  \D+ (0\.\d+)$", printed, re.MULTILINE))
    assert ours > nearest > chance
    assert (folder / "build" / "demo" / "report.html").exists()
    assert re.search(r"\d+ passed", printed)
    assert len(list(folder.glob("dist/zssim-*.zip"))) == 1


def test_the_commands_of_the_tutorial_run_on_a_git_clone_in_the_plugins_folder(tmp_path):
    origin, clone = wheel.copy_sources(tmp_path / "origin"), tmp_path / "home" / "plugins" / "zssim"
    git = ["git", "-c", "user.name=ZSSIM", "-c", "user.email=zssim@example.org"]
    for command in (["init", "-q"], ["add", "-A"], ["commit", "-qm", "All"], ["clone", "-q", origin.as_uri(), clone]):
        subprocess.run([*git, *command], cwd=origin, check=True)
    shutil.rmtree(origin)
    qgis = Headless(tmp_path / "home", plugin=None)
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "qgis_process").symlink_to(qgis.program)
    environment = {**qgis.environment, "PATH": f"{tmp_path / 'bin'}{os.pathsep}{qgis.environment['PATH']}"}
    printed = run_commands(ROOT / "docs" / "tutorial.md", tmp_path, environment)
    assert float(re.search(r"MOVED_HECTARES:\s+(\S+)", printed)[1]) > 0
    assert (tmp_path / "city" / "growth.gif").read_bytes().startswith(b"GIF89a")
    forecast, compact = rows(tmp_path / "city" / "compared.csv")
    assert float(compact["new_hectares"]) == 900 == pytest.approx(float(forecast["new_hectares"]), rel=0.05)


def test_the_reference_is_current(plugin):
    assert (ROOT / "docs" / "tools.md").read_text(encoding="utf-8") == reference.page(), "run `make reference`"


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_the_readme_lists_the_page(page):
    assert page.name == "README.md" or f"(docs/{page.name})" in PAGES[0].read_text(encoding="utf-8")
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = Path(page.parent, file) if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), anchor
