"""Finds the files that a project has lost by leaving setuptools-scm, which also gave setuptools git's list of files."""

from __future__ import annotations

import os
import subprocess
import sys
import tarfile
import zipfile
from importlib.metadata import distributions
from pathlib import Path, PurePosixPath

from zerv_action import ZervError

NAMED_FILES = 3
FIX = (
    'Add "setuptools-scm" to requires in [build-system]: without its table, it only lists files. '
    "To leave them out, set check-files = false under [tool.zerv]."
)


def _git(root: Path, *arguments: str) -> str:
    """The output of git, which is empty where there is no git or no repository."""
    try:
        return os.fsdecode(
            subprocess.run(["git", *arguments], cwd=root, stdin=subprocess.DEVNULL, capture_output=True).stdout
        )
    except OSError:
        return ""


def _has_file_finder() -> bool:
    return any(entry.group == "setuptools.file_finders" for each in distributions() for entry in each.entry_points)


def _used_setuptools_scm(root: Path) -> bool:
    manifests = ["pyproject.toml", "setup.py", "setup.cfg"]
    return bool(_git(root, "log", "-1", "--format=%H", "--no-textconv", "-Gsetuptools[-_]scm", "--", *manifests))


def _missing_from_wheel(tracked: list[PurePosixPath], built: set[PurePosixPath]) -> list[PurePosixPath]:
    """The data files in the folders of the wheel's packages."""
    # From a package's folder in the project, such as src/demo, to its folder in the wheel.
    packages = {
        path.parent: name.parent
        for path in tracked
        if path.suffix == ".py"
        for name in (PurePosixPath(*path.parts[start:]) for start in reversed(range(len(path.parts) - 1)))
        if name in built
    }

    def is_missing(path: PurePosixPath) -> bool:
        folder = next((parent for parent in path.parents if parent in packages), None)
        return folder is not None and packages[folder] / path.relative_to(folder) not in built

    return [path for path in tracked if path.suffix != ".py" and is_missing(path)]


def _missing_from(built: Path, root: Path) -> list[PurePosixPath]:
    listed = _git(root, "ls-files", "-z", "--", ".", ":(exclude,attr:export-ignore)").split("\0")
    tracked = [PurePosixPath(name) for name in listed if (root / name).is_file()]
    if built.suffix == ".whl":
        with zipfile.ZipFile(built) as wheel:
            return _missing_from_wheel(tracked, set(map(PurePosixPath, wheel.namelist())))
    with tarfile.open(built) as sdist:
        names = {name.partition("/")[2] for name in sdist.getnames()}
    return [path for path in tracked if str(path) not in names]


def check_tracked_files(built: Path, root: Path) -> None:
    """Refuses a wheel or an sdist that lacks tracked files, if the history shows that setuptools-scm once added them.

    Any other project may leave files out on purpose, so its wheel only gets a warning.
    """
    missing = [] if _has_file_finder() else _missing_from(built, root)
    if not missing:
        return
    names = ", ".join(repr(str(path)) for path in missing[:NAMED_FILES])
    more = f" and {len(missing) - NAMED_FILES} more" if len(missing) > NAMED_FILES else ""
    problem = f"'{built.name}' lacks files that git tracks: {names}{more}."
    if _used_setuptools_scm(root):
        raise ZervError(f"{problem} setuptools-scm used to add them. {FIX}")
    if built.suffix == ".whl":
        print(f"zerv: Warning: {problem} {FIX}", file=sys.stderr)
