"""The Python package of zerv-action. It holds no version logic: every answer comes from the action's own bundle."""


class ZervError(Exception):
    """A failure that the user can fix. Its message names the cause and the fix, and needs no traceback."""

    def __str__(self) -> str:
        return f"zerv: {super().__str__()}"
