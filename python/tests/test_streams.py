"""Trajectories in pieces: pushed to a stream, mapped from a file, or spread over a cluster."""

import os

import braidlab as bl
import dask.array
import distributed
import numpy as np
import pytest
from support import fails, orbits


def same(got, want):
    return all(np.array_equal(getattr(got, name), getattr(want, name)) for name in ("word", "tcross", "particles"))


@pytest.mark.parametrize("keep_word", [True, False])
def test_a_stream_gives_what_the_whole_array_does(keep_word):
    xy, stream = orbits(20, 30_000), bl.BraidStream(20, angle=0.3, keep_word=keep_word)
    for chunk in np.split(xy[:-1], [1, 1, 2, 500, 20_000]):
        stream.push(chunk)
    stream.push(xy[-1])
    whole = bl.databraid(xy, angle=0.3)
    assert (stream.crossings, stream.ftbe(base=2)) == (len(whole), pytest.approx(whole.ftbe(base=2), rel=1e-10))
    if keep_word:
        assert same(stream.databraid(), whole)
    else:
        with fails("stream:noword"):
            stream.databraid()


def test_a_bad_chunk_leaves_a_stream_as_it_was():
    xy, t, stream = orbits(4, 200), np.arange(200) / 7, bl.BraidStream(4, layout="pct")
    stream.push(xy[:100].T, t[:100])
    with fails("databraid:check_tcross:badtimes"):
        stream.push(xy[100:].T, t[:100])
    with fails("stream:badarg", "4 particles"):
        stream.push(xy[100:, :, :3].T, t[100:])
    stream.push(xy[100].T, t[100])
    stream.push(xy[101:].T, t[101:])
    assert same(stream.databraid(), bl.databraid(xy, t))


def test_a_mapped_array_is_not_copied(tmp_path):
    np.save(tmp_path / "xy.npy", xy := orbits(3, 500))
    aligned = bl.read_tracks(tmp_path / "xy.npy").align(10, 400)
    assert not aligned.xy.flags.owndata
    assert same(bl.databraid(aligned), bl.databraid(xy[10:401], np.arange(10, 401)))


def test_chunks_join_into_one_word():
    xy, t = orbits(5, 300), np.arange(300) ** 1.1
    chunked = dask.array.from_array(xy.transpose(0, 2, 1), chunks=((1, 99, 0, 200), 2, 1))
    assert same(bl.databraid(chunked, t, layout="tpc", angle=1), bl.databraid(xy, t, angle=1))
    xy[150, 0, 0] = np.nan
    with fails("databraid:expectedFinite", "from step 99.*step 51"):
        bl.databraid(dask.array.from_array(xy, chunks=100))


@pytest.mark.filterwarnings("ignore")
def test_a_cluster_survives_a_killed_worker(tmp_path):
    xy, marker = orbits(12, 6000), tmp_path / "killed"

    def die_once(block, block_id=None):
        if block_id[0] == 7 and not marker.exists():
            marker.touch()
            os.kill(os.getpid(), 9)
        return block

    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None, "host": "127.0.0.1"}
    with distributed.LocalCluster(**options, local_directory=str(tmp_path)) as cluster, cluster.get_client() as client:
        array = dask.array.from_array(xy, chunks=500).map_blocks(die_once, meta=xy[:0])
        assert same(bl.databraid(array), bl.databraid(xy))
        assert marker.exists()
        ensemble = [bl.databraid(orbits(5, 300, seed)) for seed in range(6)]
        assert client.gather(client.map(bl.DataBraid.ftbe, ensemble)) == [d.ftbe() for d in ensemble]
