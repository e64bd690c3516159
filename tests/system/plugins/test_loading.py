import os
import shutil
from pathlib import Path

from harness import BUILD, ScratchCase, read_pbm, run

PLUGIN = BUILD / "tests/system/plugins/plugin/ssd1306.so"  # Built as for release 1.0.0.
TEXT = [BUILD / "dotglass", "text", "T", "--panel", "ssd1306-128x32", "-o", "glass.pbm"]


class Loading(ScratchCase):
    def expect_letter(self):
        self.assertEqual([row[:5] for row in read_pbm(Path("glass.pbm"))[:2]], ["#####", "..#.."])

    def plugin_wins(self, *options, **variables):
        done = run(BUILD / "dotglass", "panels", "ssd1306-128x32", *options,
                   env={**os.environ, **variables})
        return b"glass wiring" in done.stdout  # From its sheet.

    def test_by_option(self):
        run(*TEXT, "--plugin", PLUGIN, "--plugin", PLUGIN, "--trace", "t")
        self.expect_letter()
        os.remove("glass.pbm")
        run(BUILD / "dotglass", "replay", "t", "--plugin", PLUGIN, "-o", "glass.pbm")
        self.expect_letter()
        self.assertTrue(self.plugin_wins("--plugin", PLUGIN))

    def test_by_search_path(self):
        run(*TEXT, env={**os.environ, "DOTGLASS_PLUGIN_PATH": f"none:{PLUGIN.parent}"})
        self.expect_letter()
        self.assertTrue(self.plugin_wins(DOTGLASS_PLUGIN_PATH=str(PLUGIN.parent)))

    def test_an_option_wins_over_a_twin_on_the_search_path(self):
        shutil.copy(PLUGIN, ".")
        self.assertTrue(self.plugin_wins("--plugin", PLUGIN, DOTGLASS_PLUGIN_PATH=os.getcwd()))

    def test_its_traces_replay_without_it(self):
        run(*TEXT, "--plugin", PLUGIN, "--trace", "t")
        os.remove("glass.pbm")
        run(BUILD / "dotglass", "replay", "t", "-o", "glass.pbm")
        self.expect_letter()

    def test_the_current_folder_is_not_searched(self):
        shutil.copy(PLUGIN, ".")
        for path in ["", "::"]:
            self.assertFalse(self.plugin_wins(DOTGLASS_PLUGIN_PATH=path))
        run(*TEXT, "--plugin", "ssd1306.so")
        self.expect_letter()

    def test_what_is_no_plugin_of_ours_is_refused_by_name(self):
        Path("notes.so").write_text("notes")
        Path("cut.so").write_bytes(PLUGIN.read_bytes()[:5000])
        for file, phrase in [
            (BUILD / "tests/system/plugins/future.so", "ABI version 99"),
            (BUILD / "tests/system/plugins/no_entry.so", "dg_plugin_entry"),
            ("notes.so", "not a dotglass plugin"), ("cut.so", "truncated"), ("none.so", "No such"),
        ]:
            message = run(*TEXT, "--plugin", file, status=1).stderr.decode()
            self.assertIn(str(file), message)
            self.assertIn(phrase, message)

    def test_a_refusal_on_the_search_path_explains_the_unknown_panel(self):
        shutil.copy(BUILD / "tests/system/plugins/future.so", ".")
        done = run(BUILD / "dotglass", "panels", "future-1x1", status=1,
                   env={**os.environ, "DOTGLASS_PLUGIN_PATH": os.getcwd()})
        self.assertIn(b"future.so", done.stderr)
