"""A PEP 517 build backend that stamps the project, lets another backend build it, and restores the files."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial, reduce
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from zerv_action import ZervError
from zerv_action.editable import NeedsOriginal, call_with_copy, can_use_copy
from zerv_action.pyproject import may_want_version, own_setting, read_pyproject
from zerv_action.stamping import stamped
from zerv_action.tracked_files import check_tracked_files
from zerv_action.version_file import write_version_file

POETRY = "poetry.core.masonry.api"

HOOKS = [
    *(f"{hook}_{kind}" for hook in ("get_requires_for_build", "build") for kind in ("sdist", "wheel", "editable")),
    *(f"prepare_metadata_for_build_{kind}" for kind in ("wheel", "editable")),
]


@contextmanager
def _without_traceback() -> Iterator[None]:
    try:
        yield
    except ZervError as error:
        # An installer would show any other exception with its traceback.
        raise SystemExit(error) from None


def _wrapped_name() -> str:
    name = own_setting(read_pyproject(Path.cwd()), "backend")
    if name is None:
        return POETRY
    if isinstance(name, str) and name != __name__ and re.fullmatch(r"\w+([.:]\w+)*", name):
        return name
    raise ZervError(
        f"backend in [tool.zerv] is {name!r}. Give the build-backend that the project had before, "
        'such as "setuptools.build_meta".'
    )


def _load(name: str) -> Any:
    module, _, attributes = name.partition(":")
    try:
        backend = reduce(getattr, attributes.split(".") if attributes else [], import_module(module))
    except (ImportError, AttributeError) as error:
        if name == POETRY:
            raise ZervError("poetry-core is not installed. Install it, or build with isolation.") from None
        raise ZervError(
            f"The backend '{name}' cannot be loaded: {error}. "
            "Check its name in [tool.zerv], and add its package to requires in [build-system]."
        ) from None
    if not hasattr(backend, "build_wheel"):
        raise ZervError(f"'{name}' is no build backend. Give the build-backend that the project had before.")
    return backend


def _check_version(built: Path, version: str) -> None:
    """A setup.py or a backend's plugin can overrule the stamp."""
    name = built.name.removesuffix(".tar.gz")
    found = name.split("-")[1] if name.endswith(".whl") else name.rpartition("-")[2]
    # Older backends escape the signs of a version in a file's name.
    if re.split("[.+!_]", found) != re.split("[.+!_]", version):
        raise ZervError(
            f"The backend gave the version {found} instead of {version}, so '{built.name}' was deleted. "
            "Remove the setting or the code that makes another version, such as tag_build or use_scm_version."
        )


def _check(built: Path, name: str, hook: str, version: str, pyproject: Mapping[str, Any]) -> None:
    """Deletes a wheel or an sdist that is wrong, so that it cannot be published."""
    try:
        _check_version(built, version)
        is_packaged = name.startswith("setuptools.") and hook != "build_editable"
        if is_packaged and own_setting(pyproject, "check-files") is not False:
            check_tracked_files(built, Path.cwd())
    except ZervError:
        built.unlink()
        raise


def _write_version_file(pyproject: Mapping[str, Any], version: str | None) -> None:
    name = own_setting(pyproject, "version-file")
    if name is not None and version:
        write_version_file(Path.cwd(), name, "tool.zerv", version)


def _call_stamped(name: str, hook: str, call: Callable[[], Any], output: Path | None) -> tuple[str | None, Any]:
    """Calls the hook while the project is stamped. Returns the version, and the hook's result."""
    root = Path.cwd().resolve()
    pyproject = read_pyproject(root)
    if hook.endswith("editable") and can_use_copy(name) and not (root / "pyproject.toml").is_symlink():
        with suppress(NeedsOriginal), TemporaryDirectory() as folder:
            copy = Path(folder).resolve() / "pyproject.toml"
            copy.write_bytes((root / copy.name).read_bytes())
            with stamped({root: "all"}, pyproject_copy=copy) as versions:
                _write_version_file(pyproject, versions[root])
                return versions[root], call_with_copy(name, call, root, copy, output)
    with stamped({root: "all"}) as versions:
        _write_version_file(pyproject, versions[root])
        return versions[root], call()


def _run(name: str, hook: str, *arguments: Any, **keywords: Any) -> Any:
    output = None
    if not hook.startswith("get_requires"):
        # Every other hook takes a folder to write to first. It is made absolute, since a hook may run elsewhere.
        keyword = f"{'sdist' if 'sdist' in hook else 'wheel' if hook.startswith('build') else 'metadata'}_directory"
        output = Path(arguments[0] if arguments else keywords.pop(keyword)).absolute()
        arguments = (str(output), *arguments[1:])
    with _without_traceback():
        call = partial(getattr(_load(name), hook), *arguments, **keywords)
        pyproject = read_pyproject(Path.cwd())
        if not may_want_version(pyproject):
            # Under `zerv stamp --`, the version is written in already.
            _write_version_file(pyproject, pyproject.get("project", {}).get("version"))
            return call()
        version, result = _call_stamped(name, hook, call, output)
        # poetry-core always takes the stamp, and adds a + part only where the user asks for one.
        if version and output and name != POETRY and hook.startswith("build_"):
            _check(output / result, name, hook, version, pyproject)
        return result


def __getattr__(hook: str) -> Callable[..., Any]:
    """A frontend looks for optional hooks as attributes, so we have only those of the wrapped backend."""
    if hook in HOOKS:
        with _without_traceback():
            name = _wrapped_name()
            # A Poetry project need not list poetry-core, which therefore may not be installed yet.
            if name == POETRY and hook.startswith("get_requires"):
                return lambda config_settings=None: ["poetry-core>=1.9"]
            if name == POETRY or hasattr(_load(name), hook):
                return partial(_run, name, hook)
    raise AttributeError(f"module '{__name__}' has no attribute '{hook}'")


__all__ = HOOKS
