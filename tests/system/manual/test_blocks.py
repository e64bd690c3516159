"""Each page's blocks, in order, from an empty folder. `./dev arduino` builds those in C++."""
import os
import re
from pathlib import Path

from harness import SOURCE, ScratchCase, run
from manual_pages import PAGES, blocks, pictures, text_of
from reader import follow, needs_checkout


class Blocks(ScratchCase):
    def check_against_checkout(self, block):
        run("bash", "-n", "-c", block.code)
        tasks = re.findall(r"^task_(\w+)\(\)", (SOURCE / "dev").read_text(), re.M)
        for task in re.findall(r"\./dev (\w+)", block.code):
            self.assertIn(task, tasks)
        for path in re.findall(r" (examples/[\w/.]+)", block.code):
            self.assertTrue((SOURCE / path).exists(), path)

    def check(self, page, block):
        self.assertIn(block.language, ("c", "cpp", "cmake", "python", "sh", "text"))
        if block.file:
            self.assertIn(f"`{block.file}`", text_of(page))
        if needs_checkout(block):
            self.check_against_checkout(block)
        elif block.language in ("c", "python", "sh"):
            follow(block)

    def test_every_block_runs_and_makes_its_pictures(self):
        top = Path.cwd()
        for page in PAGES:
            (top / page.stem).mkdir()
            os.chdir(top / page.stem)
            for block in blocks(page):
                with self.subTest(page=page.name, code=block.code[:80]):
                    self.check(page, block)
            for picture in pictures(page):
                if any(picture.name in block.code for block in blocks(page)):
                    with self.subTest(page=page.name):
                        self.assertTrue(Path(picture.name).exists(), picture.name)

    def test_no_block_escapes(self):
        for page in PAGES:
            self.assertEqual(2 * len(blocks(page)), text_of(page).count("```"), page.name)
