"""Drawing: shapes, text and widgets."""

from __future__ import annotations

from ctypes import c_char_p, c_int, create_string_buffer
from typing import Any, Callable, Iterable

from . import _structs as c
from ._convert import UINT16_MAX, to_choice, to_int, to_ints, to_rect, to_scale, to_text
from ._enums import Align, Anchor, Ink
from ._errors import ArgumentError, StateError
from ._font import Font, face_of, text_style
from ._raw import lib
from ._surface import Surface

_THIN_AND_SOLID = 1, 0, 0


def _path(points: Iterable[tuple[int, int]]) -> tuple[Any, int]:
    corners = [c.dg_point(to_int(x, "x"), to_int(y, "y")) for x, y in points]
    return (c.dg_point * len(corners))(*corners), len(corners)


def _stroke(thickness: int, dash: int, gap: int) -> c.dg_stroke:
    return c.dg_stroke(thickness=to_int(thickness, "thickness", 1, UINT16_MAX),
                       dash=to_int(dash, "dash", 0, UINT16_MAX),
                       gap=to_int(gap, "gap", 0, UINT16_MAX))


def _outline(thickness: int, fill: bool) -> int:
    if fill:
        raise ArgumentError("a filled shape takes no thickness")
    return to_int(thickness, "thickness", 1)


class Canvas(Surface):
    """A blank picture of `width` by `height` dots, each side 1 to 32767.

    x grows to the right and y downwards. Coordinates are ints of 32 bits, and all drawing clips.
    A call touches each of its dots once, so Ink.XOR is exact. With `fill=True` a shape covers its
    outline and takes the canvas's `pattern`. The `thickness` of a rectangle, circle or ellipse
    grows inwards. Angles are degrees clockwise from three o'clock.
    """

    mask: Canvas | None

    def __repr__(self) -> str:
        try:
            return "<dotglass.Canvas {}x{}>".format(*self.size)
        except StateError:
            return "<dotglass.Canvas, closed or busy>"

    def _draw(self, function: Callable[..., object], ink: Ink, *arguments: object) -> None:
        self._handle.call(function, *arguments, to_choice(ink, Ink))

    def _write(self, function: Callable[..., object], ink: Ink, place: Iterable[object],
               font: Font | None, *arguments: object, fold: bool = True) -> None:
        face, code = face_of(self.font if font is None else font), to_choice(ink, Ink)
        self._handle.call(lambda canvas: face.use(
            lambda font: function(canvas, *place, font, *arguments, code), fold))

    def dot(self, x: int, y: int, *, ink: Ink = Ink.SET) -> None:
        """Draws one dot."""
        self._draw(lib.dg_draw_dot, ink, to_int(x, "x"), to_int(y, "y"))

    def line(self, x0: int, y0: int, x1: int, y1: int, *, thickness: int = 1, dash: int = 0,
             gap: int = 0, ink: Ink = Ink.SET) -> None:
        """Draws a line, both ends included. The options are those of polyline()."""
        if (thickness, dash, gap) == _THIN_AND_SOLID:
            self._draw(lib.dg_draw_line, ink, *to_ints(x0, y0, x1, y1))
        else:
            self.polyline([(x0, y0), (x1, y1)], thickness=thickness, dash=dash, gap=gap, ink=ink)

    def polyline(self, points: Iterable[tuple[int, int]], *, thickness: int = 1, dash: int = 0,
                 gap: int = 0, ink: Ink = Ink.SET) -> None:
        """Joins (x, y) points. Dashes are `dash` dots long, and `gap` (or else `dash`) apart."""
        self._draw(lib.dg_draw_polyline, ink, *_path(points), _stroke(thickness, dash, gap))

    def polygon(self, points: Iterable[tuple[int, int]], *, fill: bool = False, thickness: int = 1,
                dash: int = 0, gap: int = 0, ink: Ink = Ink.SET) -> None:
        """Draws a closed polyline, or fills it by the even-odd rule."""
        if not fill:
            self._draw(lib.dg_draw_polygon, ink, *_path(points), _stroke(thickness, dash, gap))
        elif (thickness, dash, gap) == _THIN_AND_SOLID:
            self._draw(lib.dg_fill_polygon, ink, *_path(points))
        else:
            raise ArgumentError("a filled polygon takes no thickness, dash or gap")

    def triangle(self, x0: int, y0: int, x1: int, y1: int, x2: int, y2: int, *, fill: bool = False,
                 ink: Ink = Ink.SET) -> None:
        """Draws the triangle with these corners."""
        function = lib.dg_fill_triangle if fill else lib.dg_draw_triangle
        self._draw(function, ink, *to_ints(x0, y0, x1, y1, x2, y2))

    def rect(self, x: int, y: int, width: int, height: int, *, radius: int = 0, fill: bool = False,
             thickness: int = 1, ink: Ink = Ink.SET) -> None:
        """Draws a rectangle just inside the area, with round corners if `radius` is given."""
        area = to_rect(x, y, width, height)
        if thickness != 1 and radius:
            self._draw(lib.dg_draw_thick_round_rect, ink, area, to_int(radius, "radius"),
                       _outline(thickness, fill))
        elif thickness != 1:
            self._draw(lib.dg_draw_thick_rect, ink, area, _outline(thickness, fill))
        elif radius:
            function = lib.dg_fill_round_rect if fill else lib.dg_draw_round_rect
            self._draw(function, ink, area, to_int(radius, "radius"))
        else:
            self._draw(lib.dg_fill_rect if fill else lib.dg_draw_rect, ink, area)

    def circle(self, x: int, y: int, radius: int, *, fill: bool = False, thickness: int = 1,
               ink: Ink = Ink.SET) -> None:
        """Draws the circle round (x, y) that is 2 * radius + 1 dots wide."""
        place = to_ints(x, y, radius)
        if thickness != 1:
            self._draw(lib.dg_draw_thick_circle, ink, *place, _outline(thickness, fill))
        else:
            self._draw(lib.dg_fill_circle if fill else lib.dg_draw_circle, ink, *place)

    def ellipse(self, x: int, y: int, width: int, height: int, *, fill: bool = False,
                thickness: int = 1, ink: Ink = Ink.SET) -> None:
        """Draws the ellipse that touches the four sides of the area."""
        area = to_rect(x, y, width, height)
        if thickness != 1:
            self._draw(lib.dg_draw_thick_ellipse, ink, area, _outline(thickness, fill))
        else:
            self._draw(lib.dg_fill_ellipse if fill else lib.dg_draw_ellipse, ink, area)

    def arc(self, x: int, y: int, radius: int, start: int, sweep: int, *,
            thickness: int | None = None, ink: Ink = Ink.SET) -> None:
        """Draws `sweep` degrees of a circle from `start`, or fills a band `thickness` inwards."""
        if thickness is None:
            self._draw(lib.dg_draw_arc, ink, *to_ints(x, y, radius, start, sweep))
        else:
            self._draw(lib.dg_fill_arc, ink, *to_ints(x, y, radius, thickness, start, sweep))

    def pie(self, x: int, y: int, radius: int, start: int, sweep: int, *, fill: bool = False,
            ink: Ink = Ink.SET) -> None:
        """Draws the slice between that arc and the centre."""
        function = lib.dg_fill_pie if fill else lib.dg_draw_pie
        self._draw(function, ink, *to_ints(x, y, radius, start, sweep))

    def flood(self, x: int, y: int, *, ink: Ink = Ink.SET) -> None:
        """Fills the dots that have the value of (x, y) and join it, side to side."""
        width, height = self.size
        work = create_string_buffer((width + 7) // 8 * height)
        self._draw(lib.dg_fill_flood, ink, *to_ints(x, y), work, len(work))

    def scroll(self, x: int, y: int, width: int, height: int, *, dx: int = 0, dy: int = 0) -> None:
        """Moves the area's dots right by `dx` and down by `dy`, and clears the room left behind."""
        self._handle.call(lib.dg_scroll, to_rect(x, y, width, height), *to_ints(dx, dy))

    def text(self, x: int, y: int, text: str, *, font: Font | None = None,
             box: tuple[int, int] | None = None, align: Align = Align.LEFT,
             anchor: Anchor = Anchor.TOP, scale: int = 1, letter_spacing: int = 0,
             line_spacing: int = 0, tab_width: int = 0, kerning: bool = True, wrap: bool = True,
             ellipsis: bool = False, opaque: bool = False, angle: int = 0,
             wrap_anywhere: bool = False, fold: bool = True, ink: Ink = Ink.SET) -> None:
        """Draws `text` with the point that `align` and `anchor` name at (x, y).

        With `box=(width, height)`, (x, y) is the top left of a box that the text is aligned in and
        never leaves: lines `wrap`, and with `ellipsis` each cut is marked. `scale` enlarges each
        dot. Spacings are in dots, and a `tab_width` of 0 is four spaces. `opaque` first fills the
        background with the opposite ink. `angle` rotates the text clockwise, by a multiple of 90
        degrees, and `wrap_anywhere` fills each line even if that splits a word. With `fold`, what
        the font lacks is spelt with what it has, as "e" for "ệ". The rest is drawn as a
        placeholder, with a warning.
        """
        style = text_style(align, anchor, scale, letter_spacing, line_spacing, tab_width, kerning,
                           wrap, ellipsis, angle, wrap_anywhere)
        style.opaque = bool(opaque)
        if box is None:
            self._write(lib.dg_draw_text_styled, ink, to_ints(x, y), font, to_text(text), style,
                        fold=fold)
        else:
            area = to_rect(x, y, *box)
            self._write(lib.dg_draw_text_box, ink, [area], font, to_text(text), style, fold=fold)

    def progress(self, x: int, y: int, width: int, height: int, value: float, *, low: float = 0,
                 high: float = 100, ink: Ink = Ink.SET) -> None:
        """Draws a framed bar that fills from the left, or upwards if it is taller than wide."""
        values, *limits = to_scale([value], low, high)
        self._draw(lib.dg_draw_progress, ink, to_rect(x, y, width, height), *values, *limits)

    def gauge(self, x: int, y: int, width: int, height: int, value: float, *, low: float = 0,
              high: float = 100, ink: Ink = Ink.SET) -> None:
        """Draws a dial with a needle, 4 wide to 3 high, with room under the hub for a reading."""
        values, *limits = to_scale([value], low, high)
        self._draw(lib.dg_draw_gauge, ink, to_rect(x, y, width, height), *values, *limits)

    def sparkline(self, x: int, y: int, width: int, height: int, values: Iterable[float], *,
                  low: float | None = None, high: float | None = None, ink: Ink = Ink.SET) -> None:
        """Draws a line through `values`. `low` and `high` are their own extremes unless given."""
        values = list(values)
        steps, *limits = to_scale(values, min(values, default=0) if low is None else low,
                                  max(values, default=0) if high is None else high)
        self._draw(lib.dg_draw_sparkline, ink, to_rect(x, y, width, height),
                   (c_int * len(steps))(*steps), len(steps), *limits)

    def menu(self, x: int, y: int, width: int, height: int, items: Iterable[str], *,
             selected: int | None = None, font: Font | None = None, ink: Ink = Ink.SET) -> None:
        """Draws a list that scrolls to keep the item at index `selected` in view, inverted."""
        texts = [to_text(item) for item in items]
        self._write(lib.dg_draw_menu, ink, [to_rect(x, y, width, height)], font,
                    (c_char_p * len(texts))(*texts), len(texts),
                    -1 if selected is None else to_int(selected, "selected", 0))

    def marquee(self, x: int, y: int, width: int, height: int, text: str, *, offset: int = 0,
                font: Font | None = None, ink: Ink = Ink.SET) -> None:
        """Draws text that has moved `offset` dots left and comes round again, unless it fits."""
        self._write(lib.dg_draw_marquee, ink, [to_rect(x, y, width, height)], font, to_text(text),
                    to_int(offset, "offset"))
