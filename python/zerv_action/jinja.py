"""Renders one Jinja template for the bundle. The other end is src/stamp/poetry/python-jinja.ts."""

from __future__ import annotations

import json
import os
import sys
from datetime import datetime, timezone
from enum import Enum
from functools import partial
from importlib import import_module
from types import SimpleNamespace
from typing import Any

import jinja2


class BundleObject(SimpleNamespace):
    """An object of the bundle's, such as `version`."""

    def __str__(self) -> str:
        return str(vars(self)["__str__"])


def _encode(value: object) -> object:
    if isinstance(value, jinja2.Undefined):
        return None
    return value.value if isinstance(value, Enum) else str(value)


class Bundle:
    def __init__(self) -> None:
        # Whatever an imported module prints goes to standard error, since standard output carries the messages.
        self._output = os.fdopen(os.dup(1), "w")
        os.dup2(2, 1)

    def send(self, **message: object) -> None:
        print(json.dumps(message, default=_encode), file=self._output, flush=True)

    def receive(self) -> Any:
        return json.loads(sys.stdin.buffer.readline(), object_hook=self._decode)

    def _decode(self, fields: dict[str, Any]) -> object:
        if "__function__" in fields:
            return partial(self._call, fields["__function__"])
        if "__datetime__" in fields:
            return datetime.fromtimestamp(fields["__datetime__"], timezone.utc)
        return BundleObject(**fields) if "__str__" in fields else fields

    def _call(self, number: int, /, *positional: object, **keywords: object) -> Any:
        self.send(kind="call", id=number, positional=positional, keywords=keywords)
        return self.receive()


def _render(request: dict[str, Any]) -> str:
    context = {**request["context"], "env": os.environ}
    for entry in request["imports"]:
        module = import_module(entry["module"])
        context[entry.get("item", entry["module"])] = getattr(module, entry["item"]) if "item" in entry else module
    template: jinja2.Template = jinja2.Template(request["source"])
    return template.render(context)


def main() -> None:
    bundle = Bundle()
    try:
        bundle.send(kind="output", text=_render(bundle.receive()))
    except jinja2.TemplateSyntaxError as error:
        bundle.send(kind="failure", text=f"syntax error at line {error.lineno}: {error.message}")
    except Exception as error:
        bundle.send(kind="failure", text=f"{type(error).__name__}: {error}")
