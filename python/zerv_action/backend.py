"""A PEP 517 build backend: poetry-core's, with the project stamped while it runs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Optional

from zerv_action import ZervError
from zerv_action.pyproject import may_want_version
from zerv_action.stamping import stamped

Settings = Optional[dict[str, Any]]


@contextmanager
def _project_stamped() -> Iterator[None]:
    from poetry.core.pyproject.toml import PyProjectTOML

    root = Path.cwd()
    is_wanted = may_want_version(PyProjectTOML(root / "pyproject.toml").data)
    try:
        with stamped({root: "all"}) if is_wanted else nullcontext():
            yield
    except ZervError as error:
        # An installer would show any other exception with its traceback.
        raise SystemExit(error) from None


def _call(hook: str, *arguments: object) -> str:
    # poetry-core is imported late, since it need not be installed until it has been asked for below.
    if not (find_spec("poetry") and find_spec("poetry.core")):
        raise SystemExit(ZervError("poetry-core is not installed. Install it, or build with isolation."))
    from poetry.core.masonry import api

    with _project_stamped():
        return str(getattr(api, hook)(*arguments))


def get_requires_for_build_wheel(config_settings: Settings = None) -> list[str]:
    return ["poetry-core>=1.9"]


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: Settings = None) -> str:
    return _call("prepare_metadata_for_build_wheel", metadata_directory, config_settings)


def build_wheel(wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None) -> str:
    return _call("build_wheel", wheel_directory, config_settings, metadata_directory)


def build_editable(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    return _call("build_editable", wheel_directory, config_settings, metadata_directory)


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    return _call("build_sdist", sdist_directory, config_settings)


get_requires_for_build_sdist = get_requires_for_build_editable = get_requires_for_build_wheel
prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel
