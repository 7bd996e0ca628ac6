"""The floating car data (FCD) of the traffic simulator SUMO."""

import re

import pandas as pd

from .._text import listed
from .._units import SECOND
from .files import File
from .markup import is_xml, root_of
from .options import Options, notice, unreadable
from .samples import Poses, Samples
from .tables.rows import from_table


def recognises(file: File) -> bool:
    """By its root element, or by the long comment that comes before that."""
    return is_xml(file) and re.search(rb"<fcd-export|by Eclipse SUMO", b" ".join(file.first_lines)) is not None


def read(file: File, options: Options) -> Samples | Poses:
    """The vehicles, people and containers, less those that are riding in a vehicle."""
    root = root_of(file)
    if root.tag != "fcd-export":
        raise unreadable(f"SUMO's <{listed([root.tag])}> has no tracks. Run it with --fcd-output.")
    rows = [{"kind": each.tag, "time": step.get("time"), **each.attrib} for step in root for each in step]
    moving = [row for row in rows if not row.get("vehicle")]
    if len(moving) < len(rows):
        notice(f"Left out {len(rows) - len(moving)} samples of those who ride in a vehicle.", "skipped")
    if not moving:
        raise unreadable("the file has no vehicles or people.", "empty")
    table = pd.DataFrame(moving)
    if table.groupby("id")["kind"].nunique().max() > 1:
        table["id"] = table["kind"] + " " + table["id"]
    found = from_table(table.set_axis(range(table.shape[1]), axis=1), list(table.columns), options, 1, "sample")
    if isinstance(found, Samples) and not options.columns:
        found.on_earth = re.search(rb'fcd-output\.geo value="(?:true|1)"', file.start) is not None
        found.time_unit, found.length_unit = SECOND, None if found.on_earth else "m"
    return found
