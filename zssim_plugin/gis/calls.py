"""Calling GDAL without changing it for the rest of QGIS."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager

from osgeo import gdal, ogr, osr

from ..core.errors import ZssimError
from ..core.text import quoted, tr


@contextmanager
def gdal_calls(explain: Callable[[str], str] | None, **options: str) -> Iterator[None]:
    """Set options for this thread alone, and turn any failure into our error, whether or not GDAL raises.

    `explain` makes the planner's message from GDAL's. With None, failures are silent and the caller checks results.
    """
    failures: list[str] = []

    def record(severity: int, _number: int, message: str) -> None:
        if severity >= gdal.CE_Failure:
            failures.append(message)

    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    gdal.PushErrorHandler(record)
    try:
        with ExitStack() as stack:
            for module in (gdal, ogr, osr):
                if hasattr(module, "ExceptionMgr"):  # from GDAL 3.7, for this thread alone
                    stack.enter_context(module.ExceptionMgr(useExceptions=False))
            yield
    except (RuntimeError, OSError) as error:
        failures.append(getattr(error, "strerror", None) or str(error))
    except (AttributeError, TypeError, ValueError):  # GDAL returned None after a failure, and the caller used it
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
        for name, earlier in before.items():
            gdal.SetThreadLocalConfigOption(name, earlier)
    if failures and explain:
        raise ZssimError(explain(" ".join(failures[0].split()).rstrip(".")))


def reading(name: str, **options: str) -> AbstractContextManager[None]:
    """GDAL calls whose failure means that a file is damaged."""
    return gdal_calls(
        lambda cause: tr(
            "{name} cannot be read: {cause}. The file may be damaged, cut short or of another kind. "
            "Copy it again from its source, or export it anew.",
            name=quoted(name),
            cause=cause,
        ),
        **options,
    )
