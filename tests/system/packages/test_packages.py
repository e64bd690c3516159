"""Each C package is installed outside the checkout and runs the main job."""
import os
import re
import shutil
from pathlib import Path

from harness import BUILD, DEJAVU, SOURCE, ScratchCase, read_pbm, run, write_photo

CONSUMER = SOURCE / "tests/system/packages/consumer"
PROGRAMS = [f"{language}_{kind}" for language in ["c", "cxx"]
            for kind in ["dotglass", "shared", "static"]]


def build(source, *options):
    run("cmake", "-S", source, "-B", "build", "-G", "Ninja", *options)
    run("cmake", "--build", "build")


def symbols(*words):
    return re.findall(r"^[0-9a-f]+ [A-Z] (\S+)", run("nm", *words).stdout.decode(), re.M)


class Packages(ScratchCase):
    def setUp(self):
        super().setUp()
        write_photo(Path("photo.png"))

    def install(self):
        # Moved after installing, as nothing may depend on where it was put.
        run("cmake", "--install", BUILD, "--prefix", Path("first").resolve())
        self.prefix = Path("first").rename("prefix").resolve()
        self.lib = next(self.prefix.rglob("libdotglass.a")).parent

    def expect_main_job(self, program, shared, **options):
        run(program, DEJAVU, "photo.png", **options)
        for panel in ["g1216", "g324e", "wh2004g1"]:
            rows = read_pbm(Path(f"{panel}.pbm"))
            self.assertIn("#", "".join(row[:30] for row in rows[:14]))
            self.assertIn("#", "".join(row[-20:] for row in rows))
            os.remove(f"{panel}.pbm")
        self.assertEqual(b"[libdotglass.so.1]" in run("readelf", "-d", program).stdout, shared)

    def expect_command(self, command):
        run(command, "text", "21°C", "--font", DEJAVU, "--panel", "wh2004g1", "-o", "a.pbm")
        run(command, "image", "photo.png", "--panel", "g324e", "-o", "b.pbm")
        self.assertIn("#", "".join(read_pbm(Path("a.pbm"))))
        self.assertEqual(read_pbm(Path("b.pbm"))[120][160], "#")

    def test_find_package(self):
        self.install()
        build(CONSUMER, f"-DCMAKE_PREFIX_PATH={self.prefix}")
        for program in PROGRAMS:
            self.expect_main_job(f"build/{program}", "static" not in program)

    def test_a_font_is_made_from_the_characters_that_the_sources_use(self):
        self.install()
        shutil.copytree(SOURCE / "tests/system/packages/own_font", "project")
        for way in [f"-DCMAKE_PREFIX_PATH={self.prefix}", f"-DDOTGLASS_SOURCES={SOURCE}"]:
            shutil.rmtree("build", ignore_errors=True)
            build("project", way, f"-DFONT={DEJAVU}")
            self.assertEqual(run("build/labels", "Жé€").stdout, b"1\n")
            self.assertEqual(run("build/labels", "\u03a9").stdout, b"1\n")
        with open("project/main.c", "a", encoding="utf-8") as source:
            source.write('const char *unit = "\u03a9";\n')
        run("cmake", "--build", "build")
        self.assertEqual(run("build/labels", "\u03a9").stdout, b"0\n")

    def test_pkg_config(self):
        self.install()
        env = {**os.environ, "PKG_CONFIG_PATH": str(self.lib / "pkgconfig"),
               "LD_LIBRARY_PATH": str(self.lib)}
        for link in [[], ["--static"]]:
            flags = run("pkg-config", "--cflags", "--libs", *link, "dotglass", env=env).stdout
            flags = b"-l:libdotglass.a -Wl,--as-needed " + flags if link else flags
            for compiler in [["cc", "-std=c99"], ["c++", "-std=c++11", "-x", "c++"]]:
                run(*compiler, "-Wall", "-Wextra", "-pedantic", "-Werror", CONSUMER / "main_job.c",
                    "-o", "job", *flags.split())
                self.expect_main_job("./job", not link, env=env)

    def test_only_the_declared_names_are_exported(self):
        self.install()
        headers = "".join(path.read_text() for path in self.prefix.rglob("*.h"))
        declarations = " ".join(re.findall(r"^DG_API [^;(]*[;(]", headers, re.M))
        declared = re.findall(r"(\w+)[,;(]", declarations)
        self.assertEqual(set(symbols("-D", self.lib / "libdotglass.so.1")), set(declared))
        archived = symbols(self.lib / "libdotglass.a")
        self.assertEqual([name for name in archived if not name.startswith("dg_")], [])

    def test_each_header_stands_alone_and_the_umbrella_has_them_all(self):
        umbrella = (SOURCE / "include/dotglass/dotglass.h").read_text()
        for header in (SOURCE / "include/dotglass").iterdir():
            run("cc", "-std=c11", "-pedantic", "-Werror", "-fsyntax-only", "-I", SOURCE / "include",
                "-include", header, "-x", "c", "-", input=b"int program;\n")
            if header.name != "dotglass.h":
                self.assertIn(f"<dotglass/{header.name}>", umbrella)

    def test_the_command_its_man_page_and_a_plugin(self):
        self.install()
        self.expect_command(self.prefix / "bin/dotglass")
        self.assertIn(".TH DOTGLASS 1", (self.prefix / "share/man/man1/dotglass.1").read_text())
        shutil.copytree(SOURCE / "examples/sed1520", "plugin")
        build("plugin", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        run(self.prefix / "bin/dotglass", "text", "T", "--plugin", "build/sed1520.so",
            "--panel", "sed1520-122x32", "-o", "lcd.pbm")
        self.assertEqual(read_pbm(Path("lcd.pbm"))[0][:6], "#####.")

    def test_deb(self):
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", Path("deb").resolve())
        package = next(Path("deb").glob("dotglass_1.*.deb"))
        self.assertIn(b"libfreetype6", run("dpkg-deb", "--field", package, "Depends").stdout)
        run("lintian", "--fail-on", "error", package)
        run("dpkg-deb", "--extract", package, "root")
        pc_file = next(Path("root").rglob("dotglass.pc")).read_text()
        plugins = re.findall(r"^plugindir=(/usr/lib\S*)$", pc_file, re.M)[0]
        library = next(Path("root").rglob("libdotglass.so.1")).read_bytes()
        self.assertIn(b"%s\0" % plugins.encode(), library)
        self.expect_command("root/usr/bin/dotglass")
        build(CONSUMER, f"-DCMAKE_PREFIX_PATH={Path('root/usr').resolve()}")
        self.expect_main_job("build/c_dotglass", True)

    def test_fetch_content(self):
        shutil.copytree(SOURCE, "repository", ignore=shutil.ignore_patterns("build", ".*"))
        git = ["git", "-C", "repository", "-c", "user.name=test", "-c", "user.email=test@invalid"]
        run(*git, "init", "-b", "main")
        run(*git, "add", ".")
        run(*git, "commit", "-m", "The working tree")
        build(CONSUMER, f"-DDOTGLASS_URL={Path('repository').resolve().as_uri()}")
        for program in PROGRAMS:
            self.expect_main_job(f"build/{program}", "static" not in program)
        targets = run("ninja", "-C", "build", "-t", "targets", "all").stdout.decode()
        self.assertNotRegex(targets, r"dotglass-build/(tests|examples|bindings)")

    def test_the_hosted_tier_builds_without_freetype_and_libpng(self):
        build(SOURCE, "-DDOTGLASS_FREETYPE=OFF", "-DDOTGLASS_PNG=OFF", "-DDOTGLASS_SHARED=OFF",
              "-DCMAKE_BUILD_TYPE=Debug", "-DDOTGLASS_WERROR=ON")
        run("build/dotglass", "text", "T", "-o", "a.pbm")
        self.assertEqual(read_pbm(Path("a.pbm"))[0][:6], "#####.")
        self.assertIn(b"libpng", run("build/dotglass", "image", "photo.png", status=1).stderr)
        self.assertIn(b"DOTGLASS_FREETYPE",
                      run("build/dotglass", "text", "T", "--font", DEJAVU, status=1).stderr)
