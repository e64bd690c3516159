import shutil
import sys
from pathlib import Path

from common import count, dg
from harness import SOURCE, ScratchCase, run

EXAMPLES = SOURCE / "examples"
PYTHON = sys.executable, "-B"


class Examples(ScratchCase):
    def test_system_monitor(self):
        monitor = *PYTHON, EXAMPLES / "system_monitor.py", "--frames", "2", "--interval", "0.01"
        for panel in ("g1216", "g324e", "wh2004g1"):
            run(*monitor, "--panel", panel, "-o", "glass.pbm")
            self.assertGreater(count(dg.load_image("glass.pbm")), 200)
        self.assertIn(b"bus writes", run(*monitor).stdout)
        self.assertIn(b"g1216", run(*monitor, "--panel", "g1261", status=1).stderr)

    def test_golden_test_passes_and_sees_one_wrong_dot(self):
        shutil.copy(EXAMPLES / "golden_test.py", ".")
        shutil.copytree(EXAMPLES / "golden", "golden")
        run(*PYTHON, "golden_test.py")
        golden = dg.load_image("golden/ready.png")
        golden.dot(0, 0, ink=dg.Ink.XOR)
        golden.save("golden/ready.png")
        self.assertEqual(run(*PYTHON, "golden_test.py", status=1).stderr.count(b"#"), 1)
        self.assertTrue(Path("ready-actual.png").exists())
