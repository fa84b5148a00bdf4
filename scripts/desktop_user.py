"""The half of desktop.py that runs inside QGIS. A script yields a condition whenever it has to wait for one."""

from __future__ import annotations

import json
import os
import runpy
import sys
import time
import traceback
from collections.abc import Callable, Generator
from pathlib import Path
from typing import Any

import processing
import pyplugin_installer
from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QMessageBox
from qgis.utils import iface

Steps = Generator[Callable[[], Any], None, Any]
_PATIENCE_SECONDS = 400


class User:
    """What a person at the screen can do."""

    def __init__(self, job: dict[str, str]) -> None:
        self.folder, self._job = Path(job["folder"]), job
        self._steps, self._condition, self._since, self._is_busy = self._session(), lambda: True, time.time(), False
        self._timer = QTimer(interval=50, timeout=self._tick)
        sys.excepthook = lambda *error: self._end({"error": "".join(traceback.format_exception(*error))})
        QgsApplication.messageLog().messageReceived.connect(self._on_message)
        self._timer.start()

    def _session(self) -> Steps:
        iface.mainWindow().resize(1400, 900)
        iface.newProject()
        pyplugin_installer.instance().installFromZipFile(self._job["zip"])
        return (yield from runpy.run_path(self._job["script"])["steps"](self))

    def _tick(self) -> None:
        if self._is_busy:  # QGIS handles events in the middle of many calls
            return
        self._is_busy = True
        try:
            if self._condition():
                self._condition, self._since = next(self._steps), time.time()
            elif time.time() - self._since > _PATIENCE_SECONDS:
                self._steps.throw(TimeoutError())
        except StopIteration as end:
            self._end({"result": end.value})
        finally:
            self._is_busy = False

    def _on_message(self, message: str, _tag: str, level: int) -> None:
        if level == Qgis.MessageLevel.Critical:
            self._end({"error": message})

    def _end(self, outcome: dict[str, Any]) -> None:
        (self.folder / "outcome.json").write_text(json.dumps(outcome), encoding="utf-8")
        self.photograph("end")
        os._exit(0)

    def pause(self, seconds: float = 0.3) -> Steps:
        """Let QGIS catch up, and finish drawing the map."""
        end = time.time() + seconds
        yield lambda: time.time() > end and not iface.mapCanvas().isDrawing()

    def choose(self, tool: str) -> Steps:
        """Click a tool's entry in the menu, and return its dialog."""

        def shown() -> list[Any]:
            windows = QApplication.topLevelWidgets()
            return [w for w in windows if isinstance(w, QgsProcessingAlgorithmDialogBase) and w.isVisible()]

        QTimer.singleShot(0, iface.mainWindow().findChild(QAction, f"zssim_{tool}").trigger)
        yield shown
        return shown()[0]

    def open(self, tool: str, parameters: dict[str, Any]) -> Steps:
        """Open a tool's dialog as the toolbox does, fill it in, and return it."""
        dialog = processing.createAlgorithmDialog(f"zssim:{tool}", parameters)
        dialog.show()
        yield from self.pause()
        return dialog

    def run(self, dialog: Any) -> Steps:
        """Click Run, wait, close the dialog, and return the results."""
        ended = []
        dialog.algorithmFinished.connect(lambda *signal: ended.append(signal))
        QTimer.singleShot(0, dialog.runButton().click)
        yield (
            lambda: (
                (ended and dialog.runButton().isEnabled()) or isinstance(QApplication.activeModalWidget(), QMessageBox)
            )
        )
        if not ended or not ended[0][0]:
            dialog.saveLogToFile(str(self.folder / "run.log"))
            refusal = getattr(QApplication.activeModalWidget(), "text", str)()
            raise RuntimeError(refusal + (self.folder / "run.log").read_text(encoding="utf-8"))
        dialog.close()
        yield from self.pause()
        return ended[0][1]

    def layers(self) -> dict[str, Any]:
        """The project's layers by name, from the top."""
        return {node.name(): node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()}

    def photograph(self, name: str, widget: Any = None) -> None:
        """Save a picture of a widget, or of the whole window."""
        (widget or iface.mainWindow()).grab().save(str(self.folder / f"{name}.png"))


user = User(json.loads(os.environ["ZSSIM_DESKTOP_JOB"]))
