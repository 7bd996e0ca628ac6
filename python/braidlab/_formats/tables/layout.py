"""Finding the delimiter and the header of a text file from its first lines."""

import collections
import csv
import dataclasses
import re
from collections.abc import Iterable

from ..options import Options, unreadable
from . import cells, columns, deeplabcut, dialects, motive

COMMENT = r"[ \t]*\"?(?:#|%|//)"
_DELIMITERS = ("\t", ";", ",", "|", " ")
_HEAD_LINES = 400


def split(line: str, delimiter: str) -> list[str]:
    """The cells of a line. A delimiter of " " stands for any run of white space."""
    if delimiter == " ":
        # A unit in brackets belongs to the name before it.
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+(?: +[(\[][^)\]]*[)\]])?', line)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])]


def is_comment(line: str) -> bool:
    """Whether a line starts with a comment sign."""
    return re.match(COMMENT, line) is not None


def _values(row: list[str]) -> int:
    return sum(map(cells.is_value, row))


def _commonest(counts: Iterable[int]) -> int:
    return collections.Counter(counts).most_common(1)[0][0]


@dataclasses.dataclass
class Layout:
    """How a file is laid out."""

    delimiter: str
    has_comments: bool  # or else ids start with a comment sign
    preamble: list[str]  # the lines before the data
    rows: list[list[str]]  # the first ones of data
    header: list[str] | None
    header_line: str
    is_padded: bool  # some cells start with a space

    @property
    def width(self) -> int:
        """The number of columns."""
        width = _commonest(map(len, self.rows))
        if self.header is None:
            return width
        used = _commonest(max(k for k, cell in enumerate(row, 1) if cell) for row in self.rows)
        if used > len(self.header) or (self.delimiter == " " and width != len(self.header)):
            line = len(self.preamble) + 1
            raise unreadable(f"the header has {len(self.header)} names, but line {line} on has {used} cells.")
        return max(width, len(self.header))


def _head(every_line: Iterable[bytes]) -> list[str]:
    """Enough lines to get past the comments at the top."""
    lines: list[str] = []
    for line in every_line:
        if len(lines) >= _HEAD_LINES and (len(lines) > 25 * _HEAD_LINES or not any(map(is_comment, lines[-20:]))):
            break
        lines.append(line.decode().removesuffix("\n"))
    return lines


def find_layout(every_line: Iterable[bytes], options: Options) -> Layout:
    """The layout of some lines of UTF-8."""
    lines = _head(every_line)
    plain = ["" if is_comment(line) else line for line in lines]
    has_comments = any(re.search(r"\d", line) for line in plain[len(plain) // 2 :]) or not any(plain)
    plain = plain if has_comments else lines
    splits = {delimiter: [split(line, delimiter) for line in plain] for delimiter in _DELIMITERS}
    found = {each: sum(count for row in splits[each] if (count := _values(row)) > 1) for each in splits}
    if not any(found.values()):
        raise unreadable(f"the file {'has no rows of numbers' if any(map(str.strip, lines)) else 'is empty'}.", "empty")
    # Spaces find more values than there are, by parting dates from their times.
    delimiter = next(each for each in found if found[each] >= 0.7 * max(found.values()))
    rows = splits[delimiter]
    width = _commonest(len(row) for row in rows if _values(row) > 1)
    first = next(k for k, row in enumerate(rows) if len(row) == width and _values(row) > 1)
    best, header, at = 0, None, -1
    for k, line in enumerate(lines[: first + 20]):
        for names in _header_readings(line, delimiter, width) if k < first or not _values(rows[k]) else ():
            # A line of words as wide as the rows is a header even if none of its names is known.
            fits = bool(plain[k]) and k < first and sum(map(bool, names)) > 1 and len(names) == width
            known = columns.recognised(names, options) + 2 * dialects.is_signature(names)
            score = known if known > 1 else fits
            if score > best:
                best, header, at = score, names, k
    if header is not None:
        header = motive.stacked(rows[:at], deeplabcut.stacked(rows[:at], header))
        first = next((k for k in range(at + 1, len(rows)) if _values(rows[k])), first)
    data = [row for row in rows[first:] if any(row)]
    is_padded = any(f"{delimiter} " in delimiter + line for line in plain[first:])
    return Layout(delimiter, has_comments, lines[:first], data, header, lines[at] if header else "", is_padded)


def _header_readings(line: str, delimiter: str, width: int) -> list[list[str]]:
    if not is_comment(line):
        names = split(line, delimiter)
        return [names] if _values(names) < 2 else []
    line = re.sub(r"^[\s#%/]+(?:(?:columns|fields)\s*[:=])?", "", line, flags=re.IGNORECASE).strip()
    return [names for each in (delimiter, *_DELIMITERS) if len(names := split(line, each)) == width]
