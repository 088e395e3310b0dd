"""The exceptions that are not Python's own."""


class WordError(SyntaxError, ValueError):
    """Text that is no word or no vector. mmgroup raises either of the two base classes."""


class LimitError(RuntimeError):
    """A computation would pass its Limits, or an input is too large."""


class UndecidedError(RuntimeError):
    """A search used up its budget, which proves nothing."""


class NotOfferedError(NotImplementedError, AttributeError):
    """A part of mmgroup that mmrs lacks. The message says what to use."""
