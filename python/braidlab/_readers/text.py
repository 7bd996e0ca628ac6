"""Delimited text: finding its encoding, delimiter and header, for pandas to parse the rest."""

import codecs
import collections
import csv
import dataclasses
import io
import re
import warnings
from typing import Any

import pandas as pd

from ..errors import warn
from . import cells, columns, tables
from .options import Options, Samples, option, unreadable

_DELIMITERS = ("\t", ";", ",", "|", " ")
_COMMENT = r"[ \t]*\"?(?:#|%|//)"
_HEAD_LINES = 400
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


def _utf8(content: bytes, encoding: str | None) -> tuple[bytes, bool]:
    """The text as UTF-8 with plain line ends, and whether its code page was a guess."""
    encoding = encoding or next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    start, guessed = content[:2000], False
    if encoding is None and start.count(0) > 0.3 * len(start):
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        if encoding or not content.isascii():
            content = content.decode(encoding or "utf-8").removeprefix("\ufeff").encode()
    except LookupError:
        raise unreadable(f"there is no encoding {encoding!r}.", "badarg") from None
    except UnicodeError:
        if encoding:
            raise unreadable(f"the file is binary or truncated: it is not {encoding} text.") from None
        content, guessed = content.decode("cp1252", "replace").encode(), True
    content = content.removesuffix(b"\x1a")
    if b"\0" in content or re.search(rb"[\x01-\x08\x0e-\x1a]", content[:2000]):
        raise unreadable("the file is binary, and not in a format that braidlab reads.")
    if b"\r" in content:
        content = content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return content, guessed


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        # A unit in brackets belongs to the name before it.
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+(?: +[(\[][^)\]]*[)\]])?', line)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])]


def _values(row: list[str]) -> int:
    return sum(map(cells.is_value, row))


def _is_comment(line: str) -> bool:
    return re.match(_COMMENT, line) is not None


@dataclasses.dataclass
class _Layout:
    delimiter: str
    has_comments: bool  # or else ids start with a comment sign
    rows: list[list[str]]  # the first ones of data
    first: int  # the line on which they start, from 0
    header: list[str] | None = None
    header_line: str = ""


def _find_layout(lines: list[str], options: Options) -> _Layout:
    plain = ["" if _is_comment(line) else line for line in lines]
    has_comments = any(re.search(r"\d", line) for line in plain[len(plain) // 2 :]) or not any(plain)
    plain = plain if has_comments else lines
    splits = {delimiter: [_split(line, delimiter) for line in plain] for delimiter in _DELIMITERS}
    found = {each: sum(count for row in splits[each] if (count := _values(row)) > 1) for each in splits}
    # Spaces find more values than there are, by parting dates from their times.
    delimiter = next(each for each in found if found[each] >= 0.7 * max(found.values()))
    rows = splits[delimiter]
    shapes = collections.Counter(len(row) for row in rows if _values(row) > 1)
    if not shapes:
        raise unreadable(
            "the file has no rows of numbers." if any(map(str.strip, lines)) else "the file is empty.", "empty"
        )
    width = shapes.most_common(1)[0][0]
    best, header, at = 0, None, -1
    first = next(k for k, row in enumerate(rows) if len(row) == width and _values(row) > 1)
    for k, line in enumerate(lines[: first + 20]):
        for names in _header_readings(line, delimiter, width) if k < first or not _values(rows[k]) else ():
            named = columns.recognised(names, options)
            # A line of words as wide as the rows is a header even if none of its names is known.
            if (
                score := 2 * named + 1
                if named > 1
                else bool(plain[k]) and k < first and sum(map(bool, names)) > 1 and len(names) == width
            ) > best:
                best, header, at = score, names, k
    if header is not None:
        first = next((k for k in range(at + 1, len(rows)) if _values(rows[k])), first)
    return _Layout(
        delimiter, has_comments, [row for row in rows[first:] if any(row)], first, header, lines[at] * (at >= 0)
    )


def _header_readings(line: str, delimiter: str, width: int) -> list[list[str]]:
    if not _is_comment(line):
        names = _split(line, delimiter)
        return [names] if _values(names) < 2 else []
    line = re.sub(r"^[\s#%/]+(?:(?:columns|fields)\s*[:=])?", "", line, flags=re.IGNORECASE).strip()
    return [names for each in (delimiter, *_DELIMITERS) if len(names := _split(line, each)) == width]


def _width(layout: _Layout) -> int:
    width = collections.Counter(map(len, layout.rows)).most_common(1)[0][0]
    if layout.header is None:
        return width
    used = collections.Counter(max(k for k, cell in enumerate(row, 1) if cell) for row in layout.rows).most_common(1)[
        0
    ][0]
    if used > len(layout.header) or (layout.delimiter == " " and width != len(layout.header)):
        raise unreadable(f"the header has {len(layout.header)} names, but line {layout.first + 1} on has {used} cells.")
    return max(width, len(layout.header))


def from_text(content: bytes, options: Options, encoding: str | None = None) -> Samples:
    """The tracks in the bytes of a text file."""
    content, guessed = _utf8(content, encoding or options.encoding)
    *head, rest = content.split(b"\n", _HEAD_LINES)
    while len(head) >= _HEAD_LINES and b"\n" in rest and all(_is_comment(line.decode()) for line in head[-20:]):
        *more, rest = rest.split(b"\n", _HEAD_LINES)
        head += more
    layout = _find_layout([line.decode() for line in (head if b"\n" in rest else [*head, rest])], options)
    del rest
    width, names = _width(layout), layout.header
    body = content[sum(len(line) + 1 for line in head[: layout.first]) :]
    del content
    last = body[body.rfind(b"\n") + 1 :].decode()
    if (
        last.strip()
        and not _is_comment(last)
        and len(_split(last, layout.delimiter)) < min(map(len, layout.rows[:-1] or [[]]))
    ):
        raise unreadable(f"the file is truncated: line {layout.first + body.count(10) + 1} stops short.", "truncated")
    # Emptied lines keep the numbers of the others.
    if layout.has_comments and any(sign in body for sign in (b"#", b"%", b"//")):
        body = re.sub(rb"(?m)^" + _COMMENT.encode() + rb".*", b"", body)
    if layout.header_line:
        body = body.replace(f"\n{layout.header_line}\n".encode(), b"\n\n")
    decimal = options.decimal or cells.decimal_sign((cell for row in layout.rows for cell in row), layout.delimiter)
    options = dataclasses.replace(options, decimal=decimal)
    id_column = columns.find(names, options).get("id") if names else None
    samples = tables.from_table(_parse(body, layout, width, id_column, decimal), names, options, layout.first + 1)
    if guessed and not all(str(name).isascii() for name in samples.ids or ()):
        warn(
            f"The track names were read as Windows-1252. If they look wrong, give {option('encoding')}.",
            "tracks:encoding",
        )
    return samples


def _parse(body: bytes, layout: _Layout, width: int, id_column: int | None, decimal: str | None) -> pd.DataFrame:
    missing: dict[Any, list[str]] = {k: [""] if k == id_column else list(cells.MISSING) for k in range(width)}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)
            warnings.simplefilter("error", pd.errors.ParserWarning)
            return pd.read_csv(
                io.BytesIO(body),
                sep=r"\s+" if layout.delimiter == " " else layout.delimiter,
                header=None,
                names=range(width),
                index_col=False,
                dtype={} if id_column is None else {id_column: "category"},
                decimal=decimal if decimal and decimal != layout.delimiter else ".",
                keep_default_na=False,
                na_values=missing,
                skip_blank_lines=False,
                skipinitialspace=True,
            )
    except (pd.errors.ParserError, pd.errors.ParserWarning) as error:
        if "EOF inside string" in str(error):
            raise unreadable("the file is truncated: a quotation is never closed.", "truncated") from error
        line = re.search(r"in line (\d+)", str(error))
        raise unreadable(f"line {layout.first + int(line[1] if line else 1)} has more than {width} cells.") from error
