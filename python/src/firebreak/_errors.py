"""What can go wrong."""


class FirebreakError(RuntimeError):
    """The work could not be done."""


class InputError(FirebreakError, ValueError):
    """An argument or a network cannot be used. The message says why, and how to mend it."""


class FirebreakWarning(UserWarning):
    """Something was assumed or dropped that may change the answer."""
