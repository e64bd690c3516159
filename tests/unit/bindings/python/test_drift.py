"""The raw layer against the headers: functions, types, layouts and constants."""

import ctypes
import enum
import inspect
import os
import re
from pathlib import Path

from common import dg
from dotglass import _raw, _structs
from harness import SOURCE, ScratchCase, run

CC = (os.environ.get("CC", "cc"), "-std=c11", f"-I{SOURCE / 'include'}")
HEADERS = sorted((SOURCE / "include/dotglass").glob("*.h"))
SCALARS = {
    "void": None, "bool": ctypes.c_bool, "char": ctypes.c_char, "int": ctypes.c_int,
    "unsigned": ctypes.c_uint, "size_t": ctypes.c_size_t, "dg_count": ctypes.c_uint32,
    **{f"{sign}int{bits}_t": getattr(ctypes, f"c_{sign}int{bits}")
       for sign in ("", "u") for bits in (8, 16, 32, 64)}}
UNBOUND = {
    "for the authors of drivers, models, fonts and C buses":
        r"dg_(fail|warn|device_\w+|display_device|model_(new|bus|junk|explain\w*)"
        r"|plugin_register|font_typeset\w*|planner_\w+|bytes_are_\w+)",
    "for firmware, which has its own memory and pins":
        r"dg_(display_init|\w+_bus_\w+|dither_row|spi_(streaming_hz|selects_high)"
        r"|display_set_flip|text_width)",
    "Python gets there by another call":
        r"dg_(canvas_(new|free|bitmap|mark_dirty|save)|menu_(selected|print)|"
        r"draw_text(_aligned)?|font_export"
        r"|format_fixed|\w+_(make|resize)_panel|hd44780_(print_basic|put_char|text_flush)"
        r"|display_use_checksums|sed1330_set_asleep|sharp_alternate_vcom)",
}
ENUMS = {
    dg.Ink: "DG_INK_", dg.Blit: "DG_BLIT_", dg.Align: "DG_ALIGN_", dg.Anchor: "DG_ANCHOR_",
    dg.TextDirection: "DG_TEXT_DIRECTION_",
    dg.Hinting: "DG_HINTING_", dg.Dither: "DG_DITHER_", dg.Fit: "DG_FIT_", dg.Event: "DG_EVENT_",
    dg.BitOrder: "DG_ARRAY_",
    dg.Register: "DG_REGISTER_", dg.Cursor: "DG_HD44780_CURSOR_", dg.ChipStatus: "DG_HD44102_",
    dg.Layout: "DG_SED1330_", dg.Overlay: "DG_SED1330_", dg.Look: "DG_SED1330_",
    dg.MenuResult: "DG_MENU_",
    dg.Direction: "DG_SED1330_", dg.TextCursor: "DG_SED1330_CURSOR_"}
ERRORS = dict(
    ARG=dg.ArgumentError, MEMORY=dg.OutOfMemoryError, BUS=dg.BusError, TIMEOUT=dg.BusTimeoutError,
    PROTOCOL=dg.ProtocolError, UNSUPPORTED=dg.UnsupportedError, NOT_FOUND=dg.NotFoundError,
    IO=dg.FileError, FORMAT=dg.FormatError, LIMIT=dg.LimitError, VERSION=dg.VersionError)

TEXT = " ".join(re.sub(r"(?s)/\*.*?\*/|#ifdef __AVR__.*?#endif|(?m:^#(?:[^\n]*\\\n)*[^\n]*)", " ",
                       "\n".join(path.read_text() for path in HEADERS)).split())
TEXT = re.sub(r"union \{ ([^;]*;)[^}]*\};", r"\1", TEXT)  # Python declares the first member.
TEXT = TEXT.replace("DG_FLASH ", "").replace("DG_NAMELESS ", "").replace("DG_BYTE_ENUM ", "")
C_ENUMS = {name: re.findall(r"\bDG_\w+", body)
           for name, body in re.findall(r"enum (\w+) \{(.*?)\}", TEXT)}
C_STRUCTS = dict(re.findall(r"struct (\w+) \{(.*?)\}", TEXT))
C_FUNCTIONS = {name: (result, parameters) for result, name, parameters
               in re.findall(r"DG_API ([^;(]*?)(\w+)\((.*?)\)[^;]*;", TEXT)}
STRUCTS = {name: kind for name, kind in vars(_structs).items()
           if name.startswith("dg_") and hasattr(kind, "_fields_")}


def matches(kind, declaration):
    """Whether a ctypes type can stand for a C type, which a name may follow."""
    base = re.sub(r"\b(const|struct)\b|\*", " ", declaration).split()[0]
    depth = declaration.count("*")
    if depth == 0:
        return kind is (ctypes.c_int if base in C_ENUMS else
                        SCALARS[base] if base in SCALARS else getattr(_structs, base, False))
    if kind is ctypes.c_void_p:
        return depth == 1
    if kind is ctypes.c_char_p:
        return depth == 1 and base in ("char", "uint8_t")
    return (kind is not None and issubclass(kind, ctypes._Pointer)
            and matches(kind._type_, declaration.replace("*", " ", 1)))


def members(body):
    """Each field's name, type, and parameters if it is a function."""
    for declaration in body.split(";")[:-1]:
        function = re.match(r"(.*?)\(\*(\w+)\)\((.*)\)", declaration)
        if function:
            yield function[2], function[1], function[3]
            continue
        base, names = re.match(r" ?((?:const |struct )*\w+) (.*)", declaration).groups()
        for name in names.split(","):
            yield re.search(r"\w+", name)[0], base + "*" * name.count("*"), None


class Drift(ScratchCase):
    def assert_call(self, result, arguments, c_result, c_parameters):
        parameters = [] if c_parameters == "void" else c_parameters.split(",")
        self.assertEqual(len(arguments), len(parameters))
        for kind, declaration in zip([result, *arguments], [c_result, *parameters]):
            self.assertTrue(matches(kind, declaration), f"{kind} is not {declaration}")

    def assert_in_c(self, facts):
        lines = [f'_Static_assert(({expression}) == {value}, "{expression} is not {value}");'
                 for expression, value in facts.items()]
        includes = [f"#include <dotglass/{path.name}>" for path in HEADERS]
        Path("probe.c").write_text("\n".join(includes + lines) + "\n")
        run(*CC, "-fsyntax-only", "probe.c")

    def test_every_function_is_bound_or_has_a_reason_not_to_be(self):
        excused = {name for name in C_FUNCTIONS
                   if any(re.fullmatch(pattern, name) for pattern in UNBOUND.values())}
        self.assertEqual(set(_raw.SIGNATURES), set(C_FUNCTIONS) - excused)

    def test_the_package_calls_just_what_is_declared(self):
        source = "".join(path.read_text() for path in Path(dg.__file__).parent.glob("*.py"))
        self.assertEqual(set(re.findall(r"\blib(?:rary)?\.(dg_\w+)", source)), set(_raw.SIGNATURES))

    def test_signatures(self):
        for name in _raw.SIGNATURES:
            with self.subTest(name):
                function, (result, parameters) = getattr(_raw.lib, name), C_FUNCTIONS[name]
                self.assert_call(function.restype, function.argtypes, result, parameters)
                self.assertEqual(bool(function.errcheck), result.strip() == "dg_status")

    def test_field_names_and_types(self):
        for name, struct in STRUCTS.items():
            with self.subTest(name):
                theirs = list(members(C_STRUCTS[name]))
                self.assertEqual([field[0] for field in struct._fields_], [c[0] for c in theirs])
                for (field, kind), (_, c_type, parameters) in zip(struct._fields_, theirs):
                    if parameters is None:
                        kind = kind._type_ if issubclass(kind, ctypes.Array) else kind
                        self.assertTrue(matches(kind, c_type), field)
                    elif kind is not ctypes.c_void_p:
                        self.assert_call(kind._restype_, kind._argtypes_, c_type, parameters)

    def test_sizes_and_offsets(self):
        facts = {f"sizeof(enum {name})": ctypes.sizeof(ctypes.c_int) for name in C_ENUMS}
        for name, struct in STRUCTS.items():
            facts[f"sizeof({name})"] = ctypes.sizeof(struct)
            for field, kind in struct._fields_:
                facts[f"offsetof({name}, {field})"] = getattr(struct, field).offset
                facts[f"sizeof((({name} *)0)->{field})"] = ctypes.sizeof(kind)
        self.assert_in_c(facts)

    def test_enums(self):
        exported = {kind for kind in vars(dg).values() if isinstance(kind, enum.EnumMeta)}
        self.assertEqual(exported, set(ENUMS))
        facts = {}
        for kind, prefix in ENUMS.items():
            ours = {prefix + member.name: member.value for member in kind}
            self.assertIn(list(ours), list(C_ENUMS.values()))
            facts.update(ours)
        facts.update((name, dg.ChipStatus[name[len("DG_HD61202_"):]].value)
                     for name in C_ENUMS["dg_hd61202_status_bit"])
        self.assert_in_c(facts)

    def test_statuses_constants_and_version(self):
        self.assertEqual(C_ENUMS["dg_status"][2:], [f"DG_ERR_{name}" for name in ERRORS])
        codes = {kind: code for code, kind in _raw.ERRORS.items()}
        facts = {f"DG_ERR_{name}": codes[kind] for name, kind in ERRORS.items()}
        facts.update((name, value) for name, value in vars(_structs).items()
                     if name.startswith("DG_") and isinstance(value, int))
        self.assertEqual(len(C_ENUMS["dg_panel_flag"]), len(_structs.DG_PANEL_FLAGS))
        facts.update(zip(C_ENUMS["dg_panel_flag"], _structs.DG_PANEL_FLAGS.values()))
        facts.update(zip(("DG_VERSION_MAJOR", "DG_VERSION_MINOR", "DG_VERSION_PATCH"),
                         dg.__version__.split(".")))
        self.assert_in_c(facts)

    def test_these_checks_can_fail(self):
        self.assertFalse(matches(ctypes.c_int, "size_t count"))
        self.assertFalse(matches(_raw.CANVAS, "const dg_font *font"))
        self.assertFalse(matches(_raw.CANVAS, "const dg_canvas **frame"))
        with self.assertRaisesRegex(AssertionError, "DG_INK_XOR is not 1"):
            self.assert_in_c({"DG_INK_XOR": 1})

    def test_all_that_is_public_is_listed_and_documented(self):
        self.assertEqual({name for name in vars(dg) if name[0] != "_"}, set(dg.__all__))
        for name in dg.__all__:
            thing = getattr(dg, name)
            parts = [part for key, part in inspect.getmembers(thing) if key[0] != "_"
                     and (inspect.isfunction(part) or isinstance(part, property))]
            for part in (thing, *parts):
                self.assertTrue(part.__doc__, f"{name}: {part}")
