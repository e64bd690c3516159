"""Installs the sdist, the wheel and a git URL outside the checkout, and runs the main job."""

import os
import shutil
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

from harness import DEJAVU, SOURCE, ScratchCase, read_pbm, run, write_photo

CLEAN = {name: value for name, value in os.environ.items()
         if name not in ("PYTHONPATH", "DOTGLASS_LIBRARY", "LD_LIBRARY_PATH")
         and not name.startswith(("GIT_", "PIP_"))}


class Install(ScratchCase):
    def setUp(self):
        super().setUp()
        shutil.copytree(SOURCE, "source", ignore=shutil.ignore_patterns(
            ".git", "build", "dist", ".mypy_cache", "__pycache__", "*.egg-info", "libdotglass.*"))
        write_photo(Path("photo.png"))

    def install_and_use(self, name, package):
        # The environment sees the system's pip and setuptools, as no index may be reachable.
        run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", name)
        python = Path(name, "bin/python").absolute()
        run(python, "-m", "pip", "install", "--no-build-isolation", "--no-index",
            "--ignore-installed", "--cache-dir", Path("cache").absolute(), package, env=CLEAN)
        shutil.rmtree("source", ignore_errors=True)
        job = run(python, Path(__file__).with_name("main_job.py"), DEJAVU,
                  Path("photo.png").absolute(), env=CLEAN, cwd=name)
        library = Path(job.stdout.decode().strip())
        self.assertIn(Path(name).resolve(), library.parents)
        self.assertTrue(library.with_name("py.typed").exists())
        run(python.with_name("dotglass"), "text", "T", "-o", "command.pbm", env=CLEAN)
        self.assertEqual([row[:5] for row in read_pbm(Path("command.pbm"))[:2]], ["#####", "..#.."])
        run(python.with_name("dotglass"), "draw", env=CLEAN, status=2)
        small, large = (read_pbm(Path(name, f"{panel}-text.pbm")) for panel in ("g1216", "g324e"))
        self.assertEqual(small, [row[:128] for row in large[:64]])
        for panel in ("g1216", "g324e", "wh2004g1"):
            text, photo = (read_pbm(Path(name, f"{panel}-{kind}.pbm"))
                           for kind in ("text", "photo"))
            self.assertGreater("".join(text).count("#"), 100)
            self.assertGreater("".join(photo).count("#"), "".join(text).count("#"))
            self.assertEqual(Path(name, f"{panel}.png").read_bytes()[:4], b"\x89PNG")

    def test_sdist_and_its_wheel(self):
        run(sys.executable, "-m", "build", "--sdist", "--no-isolation", "--outdir", "dist",
            "source", env=CLEAN)
        (sdist,) = Path("dist").glob("dotglass-*.tar.gz")
        with tarfile.open(sdist) as archive:
            self.assertEqual([name for name in archive.getnames() if ".so" in name], [])
        self.install_and_use("from-sdist", sdist.absolute())

        # pip keeps the wheel that setuptools built just now, which spares a build of the library.
        (wheel,) = Path("cache").rglob("*.whl")
        platform = sysconfig.get_platform().replace("-", "_")
        self.assertRegex(wheel.name, rf"^dotglass-[\d.]+-py3-none-{platform}\.whl$")
        with zipfile.ZipFile(wheel) as archive:
            self.assertIn("dotglass/libdotglass.so.1", archive.namelist())
        self.install_and_use("from-wheel", wheel.absolute())

    def test_git_url(self):
        git = ("git", "-C", "source", "-c", "user.name=Test", "-c", "user.email=test@example.org",
               "-c", "commit.gpgsign=false")
        for command in (["init"], ["add", "."], ["commit", "-m", "Copy the working tree"]):
            run(*git, *command, env=CLEAN)
        self.install_and_use("from-git", f"git+{Path('source').resolve().as_uri()}")
