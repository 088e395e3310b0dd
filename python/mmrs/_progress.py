"""The bar that `progress=True` shows."""

from __future__ import annotations

from tqdm.auto import tqdm


class Bar:
    """A widget in Jupyter, and a line on stderr elsewhere."""

    def __init__(self) -> None:
        self._bar = tqdm(desc="mmrs", unit=" steps")

    def __call__(self, done: int, total: int | None) -> None:
        if total != self._bar.total or done < self._bar.n:
            self._bar.total = total
            self._bar.reset(total)
        self._bar.update(done - self._bar.n)

    def close(self, finished: bool) -> None:
        """End the bar. The last report may have come a moment before the end of the work."""
        if finished and self._bar.total:
            self._bar.update(self._bar.total - self._bar.n)
        self._bar.close()
