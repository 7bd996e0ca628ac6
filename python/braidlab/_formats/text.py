"""Delimited text: decoding and cleaning it for pandas to parse."""

import codecs
import dataclasses
import io
import re
import warnings
from pathlib import Path
from typing import Any

import pandas as pd

from .._text import listed
from ..errors import InputError
from . import numeric
from .decoding import utf8
from .files import File
from .options import Options, notice, option, unreadable
from .samples import Poses, Samples
from .tables import cells, columns, preamble, rows
from .tables.layout import COMMENT, Layout, find_layout, is_comment, split

_HEAD_BYTES = 1 << 20


def recognises(file: File) -> bool:
    """Anything else is tried as text."""
    return True


def read(file: File, options: Options) -> Samples | Poses:
    """The tracks in a text file. A large one is read in place, and so on every core, if it needs no cleaning."""
    is_large = file.content is None and file.path.stat().st_size > 2 * _HEAD_BYTES
    if is_large and options.encoding is None and (samples := _in_place(file.path, options)):
        return samples
    return from_text(file.read(), options)


def _in_place(path: Path, options: Options) -> Samples | Poses | None:
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES).replace(b"\r\n", b"\n").rpartition(b"\n")[0].removeprefix(codecs.BOM_UTF8)
        file.seek(-_HEAD_BYTES, io.SEEK_END)
        tail = file.read()
    try:
        if not head or b"\0" in head + tail or utf8(head, None) != (head, False):
            return None
        layout = find_layout(io.BytesIO(head), options)
    except InputError:
        return None
    named_first = _id_column(layout, options) == 0
    if any(line.count('"') % 2 for line in layout.preamble) or _stops_short(tail, layout):
        return None
    try:
        table, options = _parse(path.absolute(), len(layout.preamble), layout, options)
    except (InputError, UnicodeError):
        return None
    # A comment or a repeated header would have left its text in the first column.
    if named_first:
        names = [name for name in table[0].dropna().unique() if isinstance(name, str) and not name.isdigit()]
        is_clean = not any(is_comment(name) or name.strip() in (layout.header or ()) for name in names)
    else:
        is_clean = pd.api.types.is_numeric_dtype(table[0])
    if not is_clean:
        return None
    return preamble.applied(rows.from_table(table, layout.header, options, len(layout.preamble) + 1), layout, options)


def _id_column(layout: Layout, options: Options) -> int | None:
    if not layout.header or options.layout is not None:
        return None
    # Whether twins are one column is settled once their cells are known.
    names = [name if name not in layout.header[:k] else "" for k, name in enumerate(layout.header)]
    given = {"id": options.columns["id"]} if "id" in options.columns else {}
    return columns.find(names, dataclasses.replace(options, columns=given), ["id"]).get("id")


def _without_comments(content: bytes, layout: Layout) -> bytes:
    """Empty the comment lines, which keeps the numbers of the others. One that could be a row is reported."""
    firsts = []

    def emptied(comment: re.Match[bytes]) -> bytes:
        row = split(comment[0].decode(), layout.delimiter)
        if len(row) == len(layout.rows[0]) and sum(map(cells.is_value, row)) > 1:
            firsts.append(row[0])
        return b""

    content = re.sub(rb"(?m)^" + COMMENT.encode() + rb".*", emptied, content)
    if firsts:
        notice(f"Left out as comments {len(firsts)} rows that start {listed(sorted(set(firsts)))}.", "skipped")
    return content


def _stops_short(content: bytes, layout: Layout) -> bool:
    last = content[content.rfind(b"\n") + 1 :].decode(errors="replace")
    fewest = min(map(len, layout.rows[:-1]), default=0)
    return bool(last.strip()) and not is_comment(last) and len(split(last, layout.delimiter)) < fewest


def from_text(
    content: bytes, options: Options, encoding: str | None = None, line_word: str = "line"
) -> Samples | Poses:
    """The tracks in the bytes of a text file."""
    content, guessed = utf8(content, encoding or options.encoding)
    layout = find_layout(io.BytesIO(content), options)
    if _stops_short(content, layout):
        raise unreadable(f"the file is truncated: line {content.count(10) + 1} stops short.", "truncated")
    content = content[sum(len(line.encode()) + 1 for line in layout.preamble) :]
    if layout.has_comments and any(sign in content for sign in (b"#", b"%", b"//")):
        content = _without_comments(content, layout)
    if layout.header_line:
        content = content.replace(f"\n{layout.header_line}\n".encode(), b"\n\n")
    table, options = _parse(io.BytesIO(content), 0, layout, options)
    samples = rows.from_table(table, layout.header, options, len(layout.preamble) + 1, line_word)
    names = samples.ids if isinstance(samples, Samples) else [*(samples.animals or ()), *samples.points]
    if guessed and not all(str(name).isascii() for name in names or ()):
        advice = f"If they look wrong, give {option('encoding')}."
        notice(f"The track names were read as Windows-1252. {advice}", "encoding")
    return preamble.applied(samples, layout, options)


def _parse(source: Path | io.BytesIO, skipped: int, layout: Layout, options: Options) -> tuple[pd.DataFrame, Options]:
    """The table, and the options with the decimal sign that it shows."""
    decimal = options.decimal or cells.decimal_sign((cell for row in layout.rows for cell in row), layout.delimiter)
    width, id_column = layout.width, _id_column(layout, options)
    options = dataclasses.replace(options, decimal=decimal)
    if isinstance(source, Path) and decimal != "," and (table := numeric.table(source, layout, id_column)) is not None:
        return table, options
    # As categories, which are quick, 1.1 and 1.10 could become one number.
    is_dotted = id_column is not None and any("." in "".join(row[id_column : id_column + 1]) for row in layout.rows)
    missing: dict[Any, list[str]] = {k: [""] if k == id_column else list(cells.MISSING) for k in range(width)}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)
            warnings.simplefilter("error", pd.errors.ParserWarning)
            table = pd.read_csv(
                source,
                sep=r"\s+" if layout.delimiter == " " else layout.delimiter,
                skiprows=skipped,
                compression=None,
                header=None,
                names=range(width),
                index_col=False,
                dtype={} if id_column is None else {id_column: "str" if is_dotted else "category"},
                decimal=decimal if decimal and decimal != layout.delimiter else ".",
                keep_default_na=False,
                na_values=missing,
                skip_blank_lines=False,
                skipinitialspace=layout.is_padded,
            )
    except (pd.errors.ParserError, pd.errors.ParserWarning) as error:
        if "EOF inside string" in str(error):
            raise unreadable("the file is truncated: a quotation is never closed.", "truncated") from error
        line = int(found[1]) if (found := re.search(r"in line (\d+)", str(error))) else 1
        raise unreadable(f"line {len(layout.preamble) + line} has more than {width} cells.") from error
    return table, options
