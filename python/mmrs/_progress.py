"""The bar that `progress=True` shows."""

from __future__ import annotations

from typing import Any

from tqdm.auto import tqdm


class Bar:
    """A widget in Jupyter, and a line on stderr elsewhere."""

    # It is made at the first report, since a widget takes its shape from the total.
    _bar: Any = None

    def __call__(self, done: int, total: int | None) -> None:
        if self._bar is None:
            self._bar = tqdm(desc="mmrs", unit=" steps", total=total)
        elif total != self._bar.total or done < self._bar.n:
            self._bar.total = total
            self._bar.reset(total)
        self._bar.update(done - self._bar.n)

    def close(self, finished: bool) -> None:
        """End the bar. The last report may have come a moment before the end of the work."""
        if self._bar is not None:
            if finished and self._bar.total:
                self._bar.update(self._bar.total - self._bar.n)
            self._bar.close()
