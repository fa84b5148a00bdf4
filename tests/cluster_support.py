"""A Python without QGIS, and a real Dask cluster in it, all on loopback."""

import json
import os
import subprocess
import sys
import time
from importlib.metadata import version

import psutil
from distributed import Client

LOOPBACK = "127.0.0.1"
QUIET = ["--host", LOOPBACK, "--no-dashboard", "--dashboard-address", f"{LOOPBACK}:0"]


def until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.1)
    return found


class Environment:
    """A virtual environment that sees no system package. It gets the wheel, and the versions that QGIS's Python has."""

    def __init__(self, folder, wheel):
        self.folder, self.python = folder, str(folder / "venv" / "bin" / "python")
        self.variables = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "DASK"))}
        subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder / "venv"], check=True)
        pins = folder / "constraints.txt"
        pins.write_text("".join(f"{name}=={version(name)}\n" for name in ("numpy", "scipy", "distributed")))
        self.install("--constraint", pins, f"{wheel}[dask]")

    def install(self, *arguments):
        pip = [sys.executable, "-m", "pip", "--python", self.python, "install", "--quiet", "--no-compile"]
        subprocess.run([*pip, *arguments], check=True, env=self.variables, cwd=self.folder)

    def start(self, *arguments, path="", **options):
        """Start its Python outside the checkout. Packages in `path` come before its own."""
        variables = {**self.variables, "PYTHONPATH": str(path), "DASK_TEMPORARY_DIRECTORY": str(self.folder)}
        return subprocess.Popen([self.python, *arguments], cwd=self.folder, env=variables, text=True, **options)

    def run(self, code, path=""):
        process = self.start("-c", code, path=path, stdout=subprocess.PIPE)
        printed = process.communicate()[0]
        assert process.returncode == 0
        return printed


class Cluster:
    """A scheduler, and workers of one thread each. `client` only watches."""

    def __init__(self, environment, folder):
        self._environment, self._folder = environment, folder
        self.workers, self.client = {}, None
        self.scheduler = self._start("scheduler", "--port", "0", "--scheduler-file", folder / "scheduler.json")
        self._processes = [self.scheduler]

    def _start(self, *arguments, path=""):
        return self._environment.start("-m", "dask", *arguments, *QUIET, path=path)

    def __enter__(self):
        file = self._folder / "scheduler.json"
        try:
            until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
            self.address = json.loads(file.read_text())["address"]
            self.client = Client(self.address, set_as_default=False)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        if self.client:
            self.client.close()
        for process in self._processes:
            process.kill()
            process.wait()

    def add_workers(self, count, path=""):
        """Returns their addresses, once they have joined."""
        options = ("--nthreads", "1", "--no-nanny")
        started = [self._start("worker", self.address, *options, path=path) for _ in range(count)]
        self._processes += started
        until(lambda: len(self.client.nthreads()) == len(self.workers) + count)
        new = {
            address: process
            for address, pid in self.client.run(os.getpid).items()
            for process in started
            if process.pid == pid
        }
        self.workers.update(new)
        return list(new)

    def kill(self, *addresses):
        for address in addresses:
            self.workers.pop(address).kill()
        until(lambda: set(self.client.nthreads()) == set(self.workers))

    def listeners(self):
        """The addresses that its processes listen on."""
        return {
            connection.laddr.ip
            for process in (self.scheduler, *self.workers.values())
            for connection in psutil.Process(process.pid).net_connections()
            if connection.status == psutil.CONN_LISTEN
        }

    def runs_in_hand(self, address):
        return [key for key in self.client.processing()[address] if key.startswith("zssim_run")]
