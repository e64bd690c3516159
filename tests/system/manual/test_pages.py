"""The manual's links, names, pictures and length."""
import re
import unittest

from harness import SOURCE
from manual_pages import PAGES, README, blocks, pictures, text_of

HEADERS = "".join(map(text_of, (SOURCE / "include/dotglass").glob("*.h")))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Pages(unittest.TestCase):
    def test_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"```.*?```|`[^`]*`", "", text_of(page), flags=re.S)
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
                target = page.parent / path if path else page
                with self.subTest(page=page.name, link=path):
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_the_names_of_the_api_exist(self):
        for page in PAGES:
            names = set(re.findall(r"`((?:dg|DG)_\w*[^\W_X])\b", text_of(page)))
            internal = set(re.findall(r"`(\w+)\(\)`\s+in\s+`", text_of(page)))
            self.assertEqual(names - internal - set(re.findall(r"\w+", HEADERS)), set(), page.name)

    def test_the_readme_lists_every_page_and_shows_the_real_example(self):
        readme = text_of(README)
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", readme)
        self.assertIn((SOURCE / "examples/hello.c").read_text(), readme)

    def test_nine_pages_have_a_picture(self):
        self.assertGreaterEqual(sum(bool(pictures(page)) for page in PAGES), 9)

    def test_every_picture_is_shown_and_can_be_remade(self):
        shown = {picture.name for page in PAGES for picture in pictures(page)}
        self.assertEqual({path.name for path in (SOURCE / "docs/images").iterdir()}, shown)
        by_pages = {picture.name for page in PAGES for picture in pictures(page)
                    if any(picture.name in block.code for block in blocks(page))}
        by_task = text_of(SOURCE / "dev") + text_of(SOURCE / "examples/demo.c")
        for name in shown - by_pages:
            self.assertTrue(name.partition(".")[0] in by_task, name)

    def test_the_index_has_each_public_function_once(self):
        code = re.sub(r"/\*.*?\*/", "", HEADERS, flags=re.S)
        declared = re.findall(r"^(?:DG_API|static inline) [\w *\n]*?\b(dg_\w+)\(", code, re.M)
        listed = re.findall(r"^- `(\w+)`", text_of(SOURCE / "docs/api.md"), re.M)
        self.assertEqual(set(listed), set(declared))
        self.assertEqual(len(listed), len(set(listed)))

    def test_the_index_marks_what_is_hosted(self):
        hosted = set()
        for header in map(text_of, (SOURCE / "include/dotglass").glob("*.h")):
            for comment, name in re.findall(
                    r"/\*\* (\w+)(?:(?!\*/).)*\*/\nDG_API [\w *\n]*?\b(dg_\w+)\(", header, re.S):
                if comment == "Hosted" or header.startswith("/** Hosted"):
                    hosted.add(name)
        self.assertEqual(set(re.findall(r"`(\w+)`†", text_of(SOURCE / "docs/api.md"))), hosted)

    def test_the_architecture_names_real_files_and_functions(self):
        text = text_of(SOURCE / "docs/architecture.md")
        for path in re.findall(r"`((?:core|fonts|drivers|include|tests)/[\w/.]*)`", text):
            self.assertTrue((SOURCE / path).exists(), path)
        for function, path in re.findall(r"`(\w+)\(\)`\s+in\s+`([\w/.]+)`", text):
            self.assertTrue(f" {function}(" in text_of(SOURCE / path), f"{function} in {path}")

    def test_common_words_find_an_answer(self):
        manual = "".join(map(text_of, PAGES))
        for word in "framebuffer", "custom character", "setCursor", "pixel", "brightness":
            self.assertTrue(word in manual, word)

    def test_the_whole_manual_is_under_30000_words(self):
        self.assertLess(sum(len(text_of(page).split()) for page in PAGES), 30000)
