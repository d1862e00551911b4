"""What each Poetry command needs stamped."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from cleo.commands.command import Command
from cleo.io.inputs.input import Input

from zerv_action.stamping import Writes

ORIGINAL_COMMANDS = "POETRY_DYNAMIC_VERSIONING_COMMANDS"


@dataclass(frozen=True)
class Needs:
    """What is written for the project and for its dependencies. With None, the command can do without a version."""

    root: Writes | None = None
    dependencies: Writes | None = None

    def limited_by(self, environment: Mapping[str, str], command: str) -> Needs | None:
        """Applies the two lists of commands that poetry-dynamic-versioning reads from the environment."""
        if command not in environment.get(ORIGINAL_COMMANDS, command).split(","):
            return None
        if command in environment.get(f"{ORIGINAL_COMMANDS}_NO_IO", "").split(","):
            return Needs(self.root and "nothing", self.dependencies and "nothing")
        return self


NEEDS = {
    "build": Needs(root="all"),
    **dict.fromkeys(["publish", "version"], Needs(root="nothing")),
    **dict.fromkeys(["add", "remove", "update"], Needs(dependencies="all")),
    **dict.fromkeys(["lock", "show", "export", "debug resolve"], Needs(dependencies="nothing")),
}


def needs_of(command: Command, given: Input) -> Needs | None:
    """None for a command that has nothing to do with versions."""
    name = command.name or ""
    if name == "publish" and given.has_parameter_option("--build"):
        return NEEDS["build"]
    if name in ("install", "sync"):
        return Needs(
            root=None if given.has_parameter_option("--no-root") else "sources",
            dependencies=None if given.has_parameter_option(["--only-root", "--no-directory"]) else "all",
        )
    is_built_in = type(command).__module__.split(".")[0] in ("poetry", "cleo")
    if name in NEEDS or is_built_in or name == "shell" or name.startswith("dynamic-versioning"):
        return NEEDS.get(name)
    # Another plugin's command, such as `bundle venv`, may build or install the project.
    return Needs(root="all", dependencies="all")
