"""Image files, Pillow images and NumPy arrays, as canvases."""

from __future__ import annotations

import os
from contextlib import closing
from typing import Any, Generator, Literal, Protocol, Union

from . import _structs as c
from ._canvas import Canvas
from ._convert import Bytes, FilePath, to_bytes, to_choice, to_int, to_ints, to_name
from ._dots import Dots
from ._enums import BitOrder, Dither, Fit
from ._errors import ArgumentError
from ._handle import Handle
from ._raw import CANVAS, IMAGE, lib
from ._surface import Surface


class Picture(Protocol):
    """A Pillow image or a NumPy array."""

    def tobytes(self) -> bytes:
        """Its pixels."""


ImageSource = Union[FilePath, Bytes, Picture]
Threshold = Union[int, Literal["auto"], None]
_CHANNELS = {"L": 1, "LA": 2, "RGB": 3, "RGBA": 4}


def _pixels(data: bytes, width: int, height: int, channels: int) -> c.dg_pixels:
    data, sizes = to_bytes(data), to_ints(width, height, channels)
    if len(data) != sizes[0] * sizes[1] * sizes[2]:
        raise ArgumentError(f"{len(data)} bytes are no image of {width}x{height} pixels")
    return c.dg_pixels(data, *sizes)


def _pillow_pixels(image: Any) -> c.dg_pixels:
    if image.mode.startswith("I"):
        # Pillow opens 16-bit files in these modes, and converting alone would clip them to white.
        image = image.convert("I").point(lambda grey: grey * (1 / 257) + 0.5).convert("L")
    elif image.mode in ("1", "F") and "transparency" not in image.info:
        image = image.convert("L")
    elif image.mode not in _CHANNELS or "transparency" in image.info:
        image = image.convert("RGBA")
    return _pixels(image.tobytes(), image.width, image.height, _CHANNELS[image.mode])


def _array_pixels(array: Any) -> c.dg_pixels:
    if array.dtype == bool and array.ndim == 2:
        array = (~array).astype("uint8") * 255
    if array.dtype != "uint8" or array.ndim not in (2, 3):
        raise ArgumentError("an image array is bool [y, x], or uint8 [y, x] or [y, x, channel]; "
                            f"this one is {array.dtype} of shape {array.shape}")
    height, width, channels = (*array.shape, 1)[:3]
    return _pixels(array.tobytes(), width, height, channels)


def _open(source: ImageSource, config: c.dg_image_config) -> Handle:
    image = Handle("image", IMAGE(), lib.dg_image_close)
    if isinstance(source, (str, os.PathLike)):
        image.call(lib.dg_image_open, to_name(source), config)
    elif isinstance(source, (bytes, bytearray, memoryview)):
        image.keeps = data = to_bytes(source)
        image.call(lib.dg_image_open_memory, data, len(data), config)
    else:
        if hasattr(source, "getbands"):
            image.keeps = _pillow_pixels(source)
        elif hasattr(source, "dtype"):
            image.keeps = _array_pixels(source)
        elif isinstance(source, Surface):
            dots = source._dots()
            return _open(b"P4 %d %d " % dots[:2] + dots.data, config)
        else:
            raise TypeError("an image is a path, bytes, a Pillow image, a NumPy array or a Canvas, "
                            f"not {type(source).__name__}")
        image.call(lib.dg_image_open_pixels, image.keeps, config)
    return image


def _next_frame(image: Any) -> Canvas | None:
    frame = CANVAS()
    lib.dg_image_next(image, frame)
    if not frame:
        return None
    canvas, mask = Canvas.frombytes(*Dots.of(frame)), lib.dg_image_mask(image)
    canvas.mask = Canvas.frombytes(*Dots.of(mask)) if mask else None
    canvas.duration_ms = lib.dg_image_duration_ms(image)
    return canvas


def _frames(image: Handle) -> Generator[Canvas, None, None]:
    with closing(image):
        while (frame := image.call(_next_frame)) is not None:
            yield frame


def _pillow_frames(source: Any, config: c.dg_image_config) -> Generator[Canvas, None, None]:
    current = source.tell()
    try:
        for index in range(source.n_frames):
            source.seek(index)
            for frame in _frames(_open(source, config)):
                frame.duration_ms = round(source.info.get("duration", 0))
                yield frame
    finally:
        source.seek(current)


def _config(size: tuple[int, int] | None, fit: Fit, dither: Dither, threshold: Threshold,
            invert: bool, mask: bool, pitch: tuple[int, int], over_white: bool,
            bit_order: BitOrder) -> c.dg_image_config:
    width, height = (0, 0) if size is None else (to_int(side, "size", 1) for side in size)
    pitch_x, pitch_y = to_ints(*pitch)
    grey = 0 if threshold is None or threshold == "auto" else to_int(threshold, "threshold", 1, 255)
    return c.dg_image_config(
        invert=bool(invert), mask=bool(mask), width=width, height=height, fit=to_choice(fit, Fit),
        dither=to_choice(dither, Dither), threshold=grey, auto_threshold=threshold == "auto",
        pitch_x=pitch_x, pitch_y=pitch_y, over_white=bool(over_white),
        bit_order=to_choice(bit_order, BitOrder))


def load_frames(source: ImageSource, size: tuple[int, int] | None = None, *,
                fit: Fit = Fit.CONTAIN, dither: Dither = Dither.FLOYD, threshold: Threshold = None,
                invert: bool = False, mask: bool = False, pitch: tuple[int, int] = (1, 1),
                over_white: bool = False,
                bit_order: BitOrder = BitOrder.AUTO) -> Generator[Canvas, None, None]:
    """Like load_image(), for each frame in turn, read as needed. Each has its `duration_ms`."""
    config = _config(size, fit, dither, threshold, invert, mask, pitch, over_white, bit_order)
    if getattr(source, "is_animated", False):
        return _pillow_frames(source, config)
    return _frames(_open(source, config))


def load_image(source: ImageSource, size: tuple[int, int] | None = None, *,
               fit: Fit = Fit.CONTAIN, dither: Dither = Dither.FLOYD, threshold: Threshold = None,
               invert: bool = False, mask: bool = False, pitch: tuple[int, int] = (1, 1),
               over_white: bool = False, bit_order: BitOrder = BitOrder.AUTO) -> Canvas:
    """Makes a canvas of an image. Dark is ink, unless `invert`; in a bool array True is.

    `source` is a PNG, JPEG, GIF, BMP, PNM or XBM file (a path, or its bytes), a Pillow image, a
    NumPy array of bool or uint8, or a Canvas. `fit` places it in a canvas of `size`, which is its
    own unless given; for a QR code, use Fit.AUTO. Greys darker than `threshold` (128, or "auto" to
    find one) are mostly ink. Transparency is laid over white, or with `mask` kept as the canvas's
    mask. A white icon gives its shape, unless `over_white`. With `pitch=panel.pitch`, scaled
    circles stay round on a panel whose dots are not square.
    """
    config = _config(size, fit, dither, threshold, invert, mask, pitch, over_white, bit_order)
    with closing(_frames(_open(source, config))) as frames:
        return next(frames)
