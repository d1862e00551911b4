"""Lets a backend build an editable install from a stamped copy of pyproject.toml.

uv builds a project again when that file's ctime has changed, and no restoring can set a ctime back. If the file itself
were stamped, every `uv sync` would cause the next build.
"""

from __future__ import annotations

import base64
import builtins
import hashlib
import io
import os
import zipfile
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from zerv_action.pyproject import read_pyproject

# These read pyproject.toml in our own process.
PYTHON_BACKENDS = ("setuptools", "flit_core", "pdm", "hatchling", "poetry")


class NeedsOriginal(Exception):
    """The backend cannot build this project from a copy, so pyproject.toml itself has to be stamped."""


def can_use_copy(backend: str) -> bool:
    return backend == "uv_build" or backend.split(".")[0] in PYTHON_BACKENDS


def _with_redirected_reads(call: Callable[[], Any], original: Path, copy: Path) -> Any:
    def redirecting(opener: Callable[..., Any]) -> Callable[..., Any]:
        def open_copy(file: Any, *arguments: Any, **keywords: Any) -> Any:
            path = Path(file) if isinstance(file, (str, Path)) else None
            is_original = path and path.name == original.name and path.parent.resolve() == original.parent
            return opener(copy if is_original else file, *arguments, **keywords)

        return open_copy

    with ExitStack() as patches:
        # In Python 3.10, Path keeps its own reference to io.open.
        for owner in (builtins, io, Path):
            opener = getattr(owner, "open")  # noqa: B009
            patches.callback(setattr, owner, "open", opener)
            setattr(owner, "open", redirecting(opener))  # noqa: B010
        return call()


def _replace_in_pth(wheel: Path, old: Path, new: Path) -> None:
    def record_of(content: bytes) -> bytes:
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
        return b"sha256=%s,%d" % (digest, len(content))

    with zipfile.ZipFile(wheel) as archive:
        files = {entry: archive.read(entry) for entry in archive.infolist()}
    record = next(entry for entry in files if entry.filename.endswith(".dist-info/RECORD"))
    for entry in [entry for entry in files if entry.filename.endswith(".pth")]:
        corrected = files[entry].replace(bytes(old), bytes(new))
        files[record] = files[record].replace(record_of(files[entry]), record_of(corrected))
        files[entry] = corrected
    with zipfile.ZipFile(wheel, "w") as archive:
        for entry, content in files.items():
            archive.writestr(entry, content)


def _link_entries(source: Path, target: Path, real_folders: set[Path]) -> None:
    for entry in source.iterdir():
        link = target / entry.name
        if entry in real_folders:
            link.mkdir()
            _link_entries(entry, link, real_folders)
        elif not link.exists():
            link.symlink_to(entry)


def _in_linked_folder(call: Callable[[], Any], root: Path, folder: Path, output: Path | None) -> Any:
    """For uv_build, a separate program. It runs beside the copy, among links to the project's other files."""
    try:
        # uv_build follows no link to a folder while it looks for licences.
        patterns = read_pyproject(root).get("project", {}).get("license-files", [])
        _link_entries(
            root, folder, {parent for each in patterns for path in root.glob(each) for parent in path.parents}
        )
        os.chdir(folder)
        result = call()
    except (SystemExit, Exception) as error:
        # Windows lets few users make links, and uv_build takes none for a data folder. Any other failure comes again.
        raise NeedsOriginal from error
    finally:
        os.chdir(root)
    if output and result.endswith(".whl"):
        _replace_in_pth(output / result, folder, root)
    return result


def call_with_copy(backend: str, call: Callable[[], Any], root: Path, copy: Path, output: Path | None) -> Any:
    """Calls a hook so that it reads `copy`, which is alone in its folder. `output` is where the hook writes to."""
    if backend == "uv_build":
        return _in_linked_folder(call, root, copy.parent, output)
    return _with_redirected_reads(call, root / "pyproject.toml", copy)
