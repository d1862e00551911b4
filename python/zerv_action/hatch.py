"""Hatch's version source and build hook `zerv`. In an sdist, Hatchling takes the version from PKG-INFO instead."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.plugin import hookimpl
from hatchling.version.source.plugin.interface import VersionSourceInterface

from zerv_action import ZervError
from zerv_action.stamping import stamped
from zerv_action.version_file import write_version_file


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


class ZervBuildHook(BuildHookInterface):  # type: ignore[type-arg]
    PLUGIN_NAME = "zerv"

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        table = "tool.hatch.build.hooks.zerv"
        try:
            if "template" in self.config:
                raise ZervError(f"[{table}] takes no template. Use Hatch's own hook, [tool.hatch.build.hooks.version].")
            name = write_version_file(Path(self.root), self.config.get("version-file"), table, self.metadata.version)
        except ZervError as error:
            raise SystemExit(error) from None
        # Hatchling leaves out what git ignores, unless it is an artifact.
        build_data["artifacts"].append(f"/{name}")


@hookimpl
def hatch_register_build_hook() -> type[ZervBuildHook]:
    return ZervBuildHook


@hookimpl
def hatch_register_version_source() -> type[ZervSource]:
    return ZervSource
