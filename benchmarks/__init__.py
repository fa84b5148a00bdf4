"""Measurements of speed, memory and accuracy."""

import os
from pathlib import Path

from scripts import ROOT

DATA = Path(os.environ.get("ZSSIM_DATA", ROOT.parent / "shared" / "data"))
