"""What the tests of the window and of the terminal view share."""
import time
from typing import Callable, TypeVar

from harness import BUILD, ScratchCase

PROGRAM = BUILD / "tests/system/live_views/live_views_program"
PATIENCE_SECONDS = 30
_Result = TypeVar("_Result")


class LiveCase(ScratchCase):
    def wait_for(self, condition: Callable[[], _Result]) -> _Result:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (result := condition()):
            self.assertLess(time.monotonic(), deadline, self.describe())
            time.sleep(0.02)
        return result

    def describe(self) -> str:
        return "it did not happen"
