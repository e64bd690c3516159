from pathlib import Path

from harness import BUILD, ScratchCase, run

REPLAY = [BUILD / "dotglass", "replay", "t", "--explain"]


class Replay(ScratchCase):
    def test_words_go_to_standard_output_and_mistakes_to_standard_error(self):
        Path("t").write_text("dotglass-trace 1 ssd1306-128x64\ncmd 1 a1 c8\n\ncmd 1 af\n")
        done = run(*REPLAY, "-o", "glass.pbm")
        self.assertEqual(done.stdout.decode().splitlines(), [
            "    2  A1: segments reversed", "    2  C8: commons reversed", "    4  AF: display on"])
        self.assertIn(b"warning: ssd1306-128x64: the charge pump is off", done.stderr)

    def test_words_lead_up_to_a_refusal(self):
        Path("t").write_text("dotglass-trace 1 sh1106-128x64\ncmd 1 ae 21 00 7f\n")
        done = run(*REPLAY, status=1)
        self.assertEqual(done.stdout, b"    2  AE: display off\n    2  21\n")
        self.assertIn(b"t:2: sh1106-128x64: 21h is an undefined instruction", done.stderr)

    def test_words_and_a_picture_cannot_share_standard_output(self):
        self.assertIn(b"--explain", run(*REPLAY, "-o", "-", status=2).stderr)
