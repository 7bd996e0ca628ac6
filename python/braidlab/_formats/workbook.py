"""Excel workbooks, which are read as the text that they would export."""

import csv
import datetime
import io
import warnings
from pathlib import Path
from typing import Any

from . import joining, packing, text
from .files import File
from .options import Options, chosen_sheet
from .samples import Poses, Samples
from .tables.preamble import is_ethovision


def recognises(file: File) -> bool:
    """A zip file with a workbook in it."""
    return packing.is_zip(file) and "xl/workbook.xml" in packing.names_in(file)


def read(file: File, options: Options) -> Samples | Poses:
    """The tracks in the one sheet that has cells, or in that of the options. EthoVision has a sheet a track."""
    import openpyxl

    packing.reserve_unpacked(file)
    with file.open() as stream, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions
        book = openpyxl.load_workbook(stream, data_only=True)
    sheets = [sheet for sheet in book.worksheets if any(cell is not None for row in sheet.values for cell in row)]
    if options.sheet is None and len(sheets) > 1 and all(is_ethovision(sheet["A1"].value) for sheet in sheets):
        subjects = [_from_sheet(sheet, options) for sheet in sheets]
        return joining.join(
            [Path(sheet.title) for sheet in sheets], [each for each in subjects if isinstance(each, Samples)]
        )
    return _from_sheet(book[chosen_sheet([sheet.title for sheet in sheets], "sheets", options)], options)


def _text(cell: object) -> str:
    """A duration is written in hours. Excel shows one of over a day as a date in 1900, unless told otherwise."""
    from openpyxl.utils.datetime import to_excel

    if isinstance(cell, datetime.datetime) and cell.year == 1900:
        cell = datetime.timedelta(to_excel(cell))
    if isinstance(cell, datetime.timedelta) and cell.days >= 0:
        minutes, seconds = divmod(round(cell.total_seconds(), 3), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    return "" if cell is None else " ".join(str(cell).split())


def _from_sheet(sheet: Any, options: Options) -> Samples | Poses:
    rows = [list(map(_text, row)) for row in sheet.values]
    # An id that is merged down its track's rows belongs to each of them.
    for merged in sheet.merged_cells.ranges:
        for row in rows[merged.min_row : merged.max_row]:
            row[merged.min_col - 1] = rows[merged.min_row - 1][merged.min_col - 1]
    csv.writer(exported := io.StringIO(), delimiter="\t").writerows(rows)
    return text.from_text(exported.getvalue().encode(), options, "utf-8", "row")
