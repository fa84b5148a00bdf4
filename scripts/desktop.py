"""Running a script in the real QGIS desktop: on a virtual screen, in a private profile, and with no network."""

from __future__ import annotations

import json
import os
import signal
import subprocess
from pathlib import Path
from typing import Any

from . import package

_ALONE = ["unshare", "--net", *["--map-root-user"] * (os.geteuid() != 0)]
_SETTINGS = "[locale]\noverrideFlag=true\nuserLocale={locale}\n[qgis]\nshowTips=false\n"


def can_isolate() -> bool:
    """Whether this user may cut a process off from the network. The desktop would fetch news and fonts by itself."""
    return not subprocess.run([*_ALONE, "true"], capture_output=True, check=False).returncode


def run(script: Path, folder: Path, locale: str = "en_GB", seconds: float = 900) -> dict[str, Any]:
    """Install the zip as a user does, play the generator `steps(user)` of a script, and return what it returns."""
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(_SETTINGS.format(locale=locale), encoding="utf-8")
    job = {"script": str(script), "folder": str(folder), "zip": str(package.build(folder))}
    environment = {
        **{
            name: value for name, value in os.environ.items() if not name.startswith(("QGIS_", "PYTHON", "VIRTUAL_ENV"))
        },
        **dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "TMPDIR"), str(folder)),
        "PATH": os.pathsep.join([os.defpath, "/usr/sbin", os.environ["PATH"]]),
        "QT_QPA_PLATFORM": "xcb",
        "ZSSIM_DESKTOP_JOB": json.dumps(job),
    }
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", str(folder)]
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1200x24"]
    command = [*_ALONE, "sh", "-c", 'ip link set lo up && exec "$@"', "sh", *screen, *qgis]
    with (folder / "desktop.log").open("w+", encoding="utf-8", errors="replace") as log:
        process = subprocess.Popen(
            [*command, "--code", str(Path(__file__).with_name("desktop_user.py"))],
            env=environment,
            cwd=folder,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.wait(seconds)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
        log.seek(0)
        if not (folder / "outcome.json").exists():
            raise RuntimeError(f"The desktop did not finish the script:\n{log.read()[-3000:]}")
    outcome = json.loads((folder / "outcome.json").read_text(encoding="utf-8"))
    if "error" in outcome:
        raise RuntimeError(outcome["error"])
    return outcome["result"]
