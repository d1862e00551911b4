"""Tells the Poetry projects that may want a version from the rest, for which Node is never started."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any


def uses_plugin_table(pyproject: Mapping[str, Any]) -> bool:
    return bool(pyproject.get("tool", {}).get("poetry-dynamic-versioning", {}).get("enable"))


def may_want_version(pyproject: Mapping[str, Any]) -> bool:
    """The bundle has the last word, since it also checks the settings."""
    tool = pyproject.get("tool", {})
    table = tool.get("zerv")
    switch = table.get("enable") if isinstance(table, Mapping) else None
    if uses_plugin_table(pyproject):
        return True
    if switch is not None:
        return switch is not False
    has_our_backend = pyproject.get("build-system", {}).get("build-backend") == "zerv_action.backend"
    return (table is not None or has_our_backend) and "poetry-dynamic-versioning" not in tool
