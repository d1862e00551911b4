"""Puts the bundle and the licence into the wheel and the sdist, so that the repository holds each only once."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from hatchling.builders.config import BuilderConfig
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

BUNDLE = "zerv_action/bundle"


class BundleHook(BuildHookInterface[BuilderConfig]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if (root / BUNDLE).is_dir():
            # This is an unpacked sdist, which has them already.
            return
        dist = root.parent / "dist"
        if not (dist / "python.js").is_file():
            raise SystemExit(f"'{dist}' has no bundle. Build from a whole checkout, after `npm run bundle`.")
        included = build_data["force_include"]
        included[str(root.parent / "LICENSE")] = f"{BUNDLE}/LICENSE"
        included.update({str(entry): f"{BUNDLE}/{entry.name}" for entry in dist.iterdir() if entry.name != "types"})
