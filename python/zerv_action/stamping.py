"""Asks the bundle for the versions of projects, and has it stamp their files for as long as a build takes."""

from __future__ import annotations

import json
import subprocess
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from zerv_action import ZervError, node

# `sources` is everything but pyproject.toml, for a project that Poetry has loaded already.
Writes = Literal["nothing", "sources", "all"]


@contextmanager
def stamped(
    projects: Mapping[Path, Writes], tool: Literal["poetry", "hatch"] = "poetry", pyproject_copy: Path | None = None
) -> Iterator[dict[Path, str | None]]:
    """Gives the version of each project's folder, or None if its settings leave the version alone.

    The bundle restores the files when its standard input closes, so it does that even if this process is killed.
    With `pyproject_copy`, that file is stamped in place of the one project's pyproject.toml.
    """
    copy = {"pyprojectCopy": str(pyproject_copy)} if pyproject_copy else {}
    requests = [{"directory": str(path), "writes": kind, **copy} for path, kind in projects.items()]
    with subprocess.Popen(
        node.command("python.js", json.dumps({"tool": tool, "projects": requests})),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=node.environment(),
        # A signal to the whole process group must not stop the restoring.
        start_new_session=True,
    ) as bundle:
        assert bundle.stdout is not None
        answer = json.loads(bundle.stdout.readline() or '{"error": "Node ended without an answer. See its output."}')
        if "error" in answer:
            raise ZervError(answer["error"])
        try:
            yield dict(zip(projects, answer["versions"]))
        finally:
            last_words, _ = bundle.communicate()
        if last_words:
            raise ZervError(json.loads(last_words)["error"])
