"""The Hatch version source `zerv`. In an sdist, Hatchling takes the version from PKG-INFO and does not ask."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from hatchling.plugin import hookimpl
from hatchling.version.source.plugin.interface import VersionSourceInterface

from zerv_action import ZervError
from zerv_action.stamping import stamped


class ZervSource(VersionSourceInterface):
    PLUGIN_NAME = "zerv"

    def get_version_data(self) -> dict[str, Any]:
        root = Path(self.root)
        try:
            with stamped({root: "nothing"}, "hatch") as versions:
                return {"version": versions[root]}
        except ZervError as error:
            # Hatchling would show any other exception with its traceback.
            raise SystemExit(error) from None

    def set_version(self, version: str, version_data: dict[str, Any]) -> None:
        raise SystemExit(ZervError(f"The version comes from git and cannot be set. Tag the commit v{version} instead."))


@hookimpl
def hatch_register_version_source() -> type[ZervSource]:
    return ZervSource
