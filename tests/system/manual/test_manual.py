"""Runs the manual's c, python and sh blocks, page by page, except those marked `fragment`."""
import os
import re
import shutil
import sys
from pathlib import Path

from harness import BUILD, DEJAVU, SOURCE, ScratchCase, run, write_photo

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]
ENV = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}", "LD_LIBRARY_PATH": str(BUILD),
       "PYTHONPATH": str(SOURCE / "bindings/python"),
       "DOTGLASS_LIBRARY": str(BUILD / "libdotglass.so")}


def run_snippet(language, code):
    if language == "c":
        Path("snippet.c").write_text(code)
        run("cc", "-std=c11", "-Wall", "-Wextra", "-Wconversion", "-Werror", "snippet.c", "-I",
            SOURCE / "include", "-L", BUILD, "-ldotglass", "-o", "snippet")
        run("./snippet", env=ENV)
    elif language == "python":
        run(sys.executable, "-B", "-c", code, env=ENV)
    else:
        run("bash", "-euo", "pipefail", "-c", code, env=ENV)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Manual(ScratchCase):
    def test_snippets_run(self):
        count = 0
        top = Path.cwd()
        for page in PAGES:
            (top / page.stem).mkdir()
            os.chdir(top / page.stem)
            write_photo(Path("photo.png"))
            shutil.copy(DEJAVU, ".")
            Path("notes.txt").write_text("Grüße\n")
            for language, code in re.findall(r"^```(c|python|sh)\n(.*?)^```", page.read_text(),
                                             re.M | re.S):
                with self.subTest(page=page.name, code=code[:60]):
                    run_snippet(language, code)
                count += 1
        self.assertGreater(count, 20)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(), flags=re.S)
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
                target = page.parent / path if path else page
                with self.subTest(page=page.name, link=path):
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_the_names_of_the_api_exist(self):
        headers = "".join(path.read_text() for path in (SOURCE / "include/dotglass").iterdir())
        for page in PAGES:
            names = set(re.findall(r"`((?:dg|DG)_\w*[^\W_X])\b", page.read_text()))
            self.assertEqual(names - set(re.findall(r"\w+", headers)), set(), page.name)

    def test_the_readme_lists_every_page_and_shows_the_real_example(self):
        readme = PAGES[0].read_text()
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", readme)
        self.assertIn((SOURCE / "examples/hello.c").read_text(), readme)
