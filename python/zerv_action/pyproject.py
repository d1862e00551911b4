"""Tells the Poetry projects that may want a version from the rest, for which Node is never started."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any


def uses_plugin_table(pyproject: Mapping[str, Any]) -> bool:
    return bool(pyproject.get("tool", {}).get("poetry-dynamic-versioning", {}).get("enable"))


def may_want_version(pyproject: Mapping[str, Any]) -> bool:
    """The bundle has the last word, since it also checks the settings."""
    tool = pyproject.get("tool", {})
    if uses_plugin_table(pyproject):
        return True
    if "zerv" in tool:
        return not isinstance(tool["zerv"], Mapping) or tool["zerv"].get("enable") is not False
    backend = pyproject.get("build-system", {}).get("build-backend")
    return backend == "zerv_action.backend" and "poetry-dynamic-versioning" not in tool
