"""HDF5, which holds several formats."""

from typing import Any

from . import cf, mat
from .files import File
from .options import Options, unreadable
from .samples import Poses, Samples

_SIGNATURE = b"\x89HDF\r\n\x1a\n"
_NOT_A_VARIABLE = "This is a netCDF dimension but not a netCDF variable"


def recognises(file: File) -> bool:
    """By its signature, which may follow a header of the writer's own."""
    return any(file.start.startswith(_SIGNATURE, at) for at in (0, 512, 1024, 2048))


def read(file: File, options: Options) -> Samples | Poses:
    """The tracks of SLEAP, pandas, NetCDF or H5MD; or else those among the variables."""
    import h5py

    from .hdf import frames, h5md, matlab, nodes, plain, sleap

    with h5py.File(file.source, "r") as store:
        found = nodes.datasets(store)
        if {"tracks", "node_names"} <= found.keys():
            return sleap.read(found, options)
        if {"instances", "pred_points"} <= found.keys():
            raise unreadable("it is a SLEAP project. Export its analysis file, as HDF5 or CSV.")
        if "nwb_version" in store.attrs or "nwb_version" in found:
            raise unreadable("it is an NWB file. Export its positions as a table, with pynwb or ndx-pose.")
        if h5md.recognises(store):
            return h5md.read(store, options)
        is_matlab = mat.recognises(file) or any("MATLAB_class" in node.attrs for node in found.values())
        if not is_matlab and (groups := frames.stored(store)):
            return frames.read(groups, options)
        if any("DIMENSION_LIST" in node.attrs for node in found.values()) and (
            samples := _netcdf(store, found, options)
        ):
            return samples
        return mat.from_values(matlab.variables(store), options) if is_matlab else plain.read(store, options)


def _netcdf(store: Any, found: dict[str, Any], options: Options) -> Samples | Poses | None:
    from .hdf import nodes

    numbered = {
        int(node.attrs["_Netcdf4Dimid"]): name
        for name, node in found.items()
        if node.is_scale and "_Netcdf4Dimid" in node.attrs
    }

    def variable(name: str, node: Any) -> cf.Variable:
        dims = tuple(axis[0].name.rpartition("/")[2] if len(axis) else name for axis in node.dims)
        # A variable that has the name of a dimension can only list its own dimensions by number.
        if node.ndim > 1 and "DIMENSION_LIST" not in node.attrs and "_Netcdf4Coordinates" in node.attrs:
            dims = tuple(numbered[int(number)] for number in node.attrs["_Netcdf4Coordinates"])
        attributes = {key: nodes.attribute(node, key) for key in cf.ATTRIBUTES if key in node.attrs}
        return cf.Variable(dims, node.shape, attributes, lambda: nodes.load(node))

    real = {
        name: node for name, node in found.items() if not str(nodes.attribute(node, "NAME")).startswith(_NOT_A_VARIABLE)
    }
    variables = {name.removeprefix("_nc4_non_coord_"): variable(name, node) for name, node in real.items()}
    return cf.trajectories(variables, nodes.attribute(store, "parcels_mesh"), options)
