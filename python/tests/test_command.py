import json
import os
import select
import struct
import subprocess
import sys

import braidlab as bl
import pytest
from braidlab._cli.main import main
from support import orbits, shared_data


@pytest.fixture
def run(capsys):
    def run(*arguments):
        try:
            status = main([str(each) for each in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def file(tmp_path):
    names = ["$x^$", "_b", "\x1b[2J"]
    rows = [
        f"{name},{s},{x},{y}\n"
        for s, frame in enumerate(orbits(3, 200))
        for name, x, y in zip(names, *frame, strict=True)
    ]
    (path := tmp_path / "tracks.csv").write_text("id,t,x,y\n" + "".join(rows))
    return path


@pytest.mark.parametrize(
    ("name", "options", "n", "dropped", "length", "writhe", "stretch", "compact"),
    [
        ("granular.mat", "", 4, 0, 894, -6, 2.5649493575, 14),
        ("citr", "", 10, 0, 20, 4, 0.6359887667, 4),
        ("juelich_bottleneck.txt", "--start 0 --stop 600", 48, 27, 890, 2, 2.2205901263, 278),
        ("idtracker.npy", "--start 20 --stop 280 --layout tpc", 100, 0, 5750, 2688, 7.5346385450, 5150),
        ("drifters", "", 3, 0, 13, 1, 0.6931471806, 1),
        ("trackmate.xml", "--start 16 --stop 25", 4, 1, 0, 0, 0, 0),
    ],
)
def test_real_data(run, name, options, n, dropped, length, writhe, stretch, compact):
    got = json.loads(run("analyze", shared_data(name), "--json", *options.split())[1])
    assert (got["n"], len(got["dropped"]), got["length"], got["writhe"]) == (n, dropped, length, writhe)
    assert got["stretch"] == pytest.approx(stretch, abs=1e-9)
    assert got["compact_length"] <= compact
    status, _, notices = run("analyze", shared_data(name), *options.split()[4:])
    assert (status, "The window is" in notices) == (0, True)


def test_json_has_the_promised_keys(run, file):
    got, d = json.loads(run("analyze", file, "--json", "--angle", "-0.5")[1]), bl.databraid(orbits(3, 200), angle=-0.5)
    assert " ".join(got) == "n ids dropped start stop word length compact_length writhe stretch ftbe time_unit log"
    assert got["ids"] == [["$x^$", "_b", "\x1b[2J"][particle] for particle in d.particles]
    assert (got["word"], got["ftbe"]) == (d.word.tolist(), pytest.approx(d.ftbe(duration=199)))


def test_names_are_plain_text_in_reports_and_figures(run, file):
    status, report, _ = run("analyze", file, "--plot", figure := file.with_suffix(".svg"))
    assert (status, "\x1b" in report, r"\x1b[2J" in report) == (0, False, True)
    assert all(f"<!-- {name} -->" in figure.read_text() for name in ("$x^$", "_b"))


def test_info(run, tmp_path):
    got = json.loads(run("info", "-1,2", "--strings", 4, "--json", "--plot", tmp_path / "b.png")[1])
    assert (got["n"], got["tntype"], round(got["entropy"], 4)) == (4, "reducible", 0.9624)
    assert (tmp_path / "b.png").read_bytes().startswith(b"\x89PNG")
    assert "pseudo-Anosov" in run("info", "1 2 -3")[1]
    assert "pseudo-Anosov" in run("info", "1 -2 " * 99)[1]
    assert "Piece 2     strings 1, 2, 3; period 1, pseudo-Anosov" in run("info", "1 -2 4")[1]


@pytest.mark.parametrize(
    "arguments",
    [
        *("", "analyze", "info 1 x", "info 0", "info 3 --strings 2", "analyze absent.csv", "analyze {} --x z"),
        *("analyze {} --start 500 --plot {}.png", "analyze {} --start soon", "analyze {} --angle nan"),
        *("analyze {} --plot {}.doc", "analyze {} --plot {}/a.png"),
    ],
)
def test_bad_input_gives_one_line_and_no_output(run, file, arguments):
    status, out, err = run(*arguments.replace("{}", str(file)).split())
    assert (status, out, err.count("\n"), list(file.parent.iterdir())) == (2, "", 1, [file])


def test_the_module_runs_and_shows_progress_on_a_terminal():
    command = [sys.executable, "-m", "braidlab"]
    assert subprocess.check_output([*command, "--version"], text=True, timeout=60) == f"braidlab {bl.__version__}\n"
    fcntl, pty, termios = map(pytest.importorskip, ("fcntl", "pty", "termios"))
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    slow = " ".join(map(str, bl.braid("random", 200, 1800, seed=1).word))
    with subprocess.Popen([*command, "info", slow], stderr=theirs) as child:
        os.close(theirs)
        shown = os.read(ours, 200) if select.select([ours], [], [], 30)[0] else b""
        child.send_signal(2)
        try:
            child.wait(30)
        finally:
            child.kill()
    os.close(ours)
    assert (b"%|" in shown, child.returncode) == (True, 130)
