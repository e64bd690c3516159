"""The manual's pages and their code blocks.

After a block's language, its fence may say:

    NAME.EXT      the page tells the reader to save it under that name
    fragment      C statements that need a program round them
    keys=A,B      what to press in its window, as xdotool names keys
"""
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from harness import SOURCE

README = SOURCE / "README.md"
PAGES = [README, *sorted((SOURCE / "docs").glob("*.md"))]


@dataclass(frozen=True)
class Block:
    language: str
    marks: list[str]
    code: str

    @property
    def file(self) -> Optional[str]:
        return next((mark for mark in self.marks if "." in mark), None)

    @property
    def keys(self) -> list[str]:
        return [key for mark in self.marks if mark.startswith("keys=")
                for key in mark.removeprefix("keys=").split(",")]


def text_of(page: Path) -> str:
    return page.read_text(encoding="utf-8")


def blocks(page: Path) -> list[Block]:
    return [Block(language, marks.split(), code) for language, marks, code
            in re.findall(r"^```(\w*)([^\n]*)\n(.*?)^```$", text_of(page), re.M | re.S)]


def pictures(page: Path) -> list[Path]:
    """The pictures that the page shows, in Markdown or HTML."""
    return [page.parent / path for path
            in re.findall(r'(?:!\[[^]]*\]\(|<img src=")([^)"]+)', text_of(page))]
