"""Runs the dotglass command of the build under test."""
from pathlib import Path
from typing import Any

from harness import BUILD, ScratchCase, Word, read_pbm, run


class CommandCase(ScratchCase):
    def output(self, *words: Word, **options: Any) -> str:
        return run(BUILD / "dotglass", *words, **options).stdout.decode()

    def glass(self, *words: Word, **options: Any) -> list[str]:
        self.output("-o", "glass.pbm", *words, **options)
        return read_pbm(Path("glass.pbm"))

    def refused(self, status: int, phrase: str, *words: Word, **options: Any) -> None:
        """The command must fail with one printable line that holds `phrase`."""
        message = run(BUILD / "dotglass", *words, status=status, **options).stderr.decode()
        self.assertIn(phrase, message)
        self.assertTrue(message.endswith("\n") and message[:-1].isprintable(), repr(message))
