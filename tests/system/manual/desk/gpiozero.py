"""Stands in for the Raspberry Pi's gpiozero. After some polling, it ends the program."""


class Button:
    def __init__(self, pin: int) -> None:
        self.polls = 0

    @property
    def is_pressed(self) -> bool:
        self.polls += 1
        if self.polls > 10:
            raise SystemExit
        return False
