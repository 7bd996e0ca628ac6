"""Parquet tables."""

from .._native import api
from . import cf
from .extras import needed
from .files import File
from .options import Options
from .samples import Poses, Samples
from .tables import rows


def recognises(file: File) -> bool:
    """By its magic number."""
    return file.start.startswith(b"PAR1")


def read(file: File, options: Options) -> Samples | Poses:
    """The tracks in the table, as in a DataFrame."""
    with file.open() as stream:
        table = needed("pyarrow.parquet", "parquet").ParquetFile(stream)
        api.context_reserve(16.0 * table.metadata.num_rows * table.metadata.num_columns, "The table")
        frame, schema = table.read().to_pandas(date_as_object=False), table.schema_arrow
    # Parcels keeps the attributes of CF with each field.
    described = {field.name: _decoded(field.metadata) for field in schema}
    if any(
        "standard_name" in attributes or " since " in attributes.get("units", "") for attributes in described.values()
    ):
        variables = {
            name: cf.Variable(("row",), column.shape, described.get(name, {}), column.to_numpy)
            for name, column in frame.reset_index().items()
        }
        if samples := cf.trajectories(variables, _decoded(schema.metadata).get("parcels_grid_mesh"), options):
            return samples
    return rows.from_dataframe(frame, options)


def _decoded(metadata: dict[bytes, bytes] | None) -> dict[str, str]:
    return {key.decode(errors="replace"): text.decode(errors="replace") for key, text in (metadata or {}).items()}
