"""Running the tools through qgis_process, in a private profile that leaves the user's own alone."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from . import ROOT


class Headless:
    """A QGIS profile in `folder`, with the plugin from `plugin`, if any, linked and enabled."""

    def __init__(self, folder: Path, plugin: Path | None = ROOT) -> None:
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")  # Debian 12's wrapper is broken
        if program is None:
            raise SystemExit("qgis_process was not found. Run `make setup`.")
        self.program = program
        (folder / "plugins").mkdir(parents=True, exist_ok=True)
        self.environment = {
            **os.environ,
            "PATH": os.defpath + os.pathsep + os.environ["PATH"],  # or QGIS may take another Python for its own
            "HOME": str(folder),
            "XDG_RUNTIME_DIR": str(folder),
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
            "QGIS_PLUGINPATH": str(folder / "plugins"),
        }
        if plugin:
            (folder / "plugins" / "zssim").symlink_to(plugin)
            subprocess.run(
                [program, "plugins", "enable", "zssim"], env=self.environment, check=True, capture_output=True
            )

    def command(self, tool: str, **parameters: Any) -> list[str]:
        """The command line of a tool, or of a graphical model's file. A list repeats its parameter."""
        pairs = [
            f"{name}={item}"
            for name, value in parameters.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        return [self.program, "run", tool if tool.endswith(".model3") else f"zssim:{tool}", "--json", "--", *pairs]

    def run(self, tool: str, **parameters: Any) -> dict[str, Any]:
        """Run a tool, and return its results."""
        done = subprocess.run(
            self.command(tool, **parameters), env=self.environment, capture_output=True, text=True, check=False
        )
        if done.returncode:
            raise RuntimeError(f"{tool} failed:\n{done.stdout}\n{done.stderr}")
        return json.loads(done.stdout)["results"]
