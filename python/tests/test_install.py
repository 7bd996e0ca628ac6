"""What `make dist` and `cmake --install` give, used from outside the checkout."""

import os
import platform
import re
import shutil
import subprocess
import sys
import tarfile

import braidlab as bl
import numpy as np
import pytest
from support import ROOT, lacking

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the workflow tries the packages of other systems")
PLATFORM = "linux-" + platform.machine().replace("aarch64", "arm64")
MAIN_JOB = """
import braidlab as bl, sys
assert bl._native.library.library_path().is_relative_to(sys.prefix)
print(round(bl.databraid(bl.taffy("3rods")).ftbe(duration=1), 4))
"""


def run(*command, cwd, **environment):
    clean = {name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "PYTHON", "BRAIDLAB"))}
    done = subprocess.run(command, cwd=cwd, env=clean | environment, capture_output=True, text=True, timeout=800)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def dist():
    run("make", "dist", f"PLATFORMS={PLATFORM}", cwd=ROOT)
    return ROOT / "dist"


@pytest.fixture
def without_go():
    return os.pathsep.join(folder for folder in os.get_exec_path() if not shutil.which("go", path=folder))


def install(folder, *arguments, **environment):
    run(sys.executable, "-m", "venv", "--without-pip", "fresh", cwd=folder)
    python = folder / "fresh/bin/python"
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-compile",
        *arguments,
        cwd=folder,
        **environment,
    )
    assert (
        run(python, "-c", MAIN_JOB, cwd=folder, **environment) == f"{bl.databraid(bl.taffy()).ftbe(duration=1):.4f}\n"
    )


def test_the_wheel_needs_no_go(dist, tmp_path, without_go):
    (wheel,) = dist.glob("braidlab-*-py3-none-*_*.whl")
    install(tmp_path, wheel, PATH=without_go)
    (tmp_path / "a.csv").write_text("id,t,x,y\na,0,0,0\na,1,2,0\nb,0,1,1\nb,1,1,1\n")
    assert '"word": [-1]' in run("fresh/bin/braidlab", "analyze", "a.csv", "--json", "--plot", "a.png", cwd=tmp_path)
    np.save(tmp_path / "b.npy", bl.randomwalk(12, 300, 0.1, seed=1))
    assert '"mean"' in run("fresh/bin/braidlab", "rates", "b.npy", "--json", cwd=tmp_path, PATH="")
    assert '"verdict"' in run("fresh/bin/braidlab", "groups", "b.npy", "--json", cwd=tmp_path, PATH="")


def test_the_sdist_fetches_go(dist, tmp_path, without_go):
    (sdist,) = dist.glob(f"braidlab-{bl.__version__}.tar.gz")
    compiler_kept = shutil.which("cc", path=without_go)
    install(tmp_path, "--no-deps", "numpy", sdist, PATH=without_go if compiler_kept else os.environ["PATH"])


def test_a_git_url(tmp_path):
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    install(tmp_path, "--no-deps", "numpy", f"git+{ROOT.as_uri()}")


def test_the_examples_build_against_the_c_archive_by_the_lines_in_the_docs(dist, tmp_path):
    for tool in ("pkg-config", "gfortran"):
        if not shutil.which(tool):
            lacking(tool)
    with tarfile.open(next(dist.glob("*-c-*.tar.gz"))) as archive:
        archive.extractall(tmp_path, filter="data")
    prefix = next(tmp_path.iterdir()).rename(tmp_path / "moved")
    project = shutil.copytree(prefix / "share/doc/braidlab/examples", tmp_path / "project")
    (lines,) = re.findall(r"```sh\n(export PKG_CONFIG_PATH.*?)```", (ROOT / "docs/install.md").read_text(), re.DOTALL)
    run("sh", "-ec", lines, cwd=project, PREFIX=str(prefix))
    for program, result in {"ftbe": "FTBE 1.7700", "periodic_box": "period 4", "sine_flow": "period 4"}.items():
        assert result in run(f"./{program}", cwd=project)
    run("cmake", "-S", "project", "-B", "built", f"-DCMAKE_PREFIX_PATH={prefix}", cwd=tmp_path)
    run("cmake", "--build", "built", "--parallel", "2", cwd=tmp_path)
    assert "0 tests failed out of 5" in run("ctest", "--parallel", "2", cwd=tmp_path / "built")


@pytest.mark.parametrize(
    ("settings", "advice"),
    [("set(MSVC 1)", "MinGW-w64"), ('set(APPLE 1)\nset(CMAKE_OSX_ARCHITECTURES "arm64;x86_64")', "lipo")],
)
def test_a_source_build_that_cannot_work_says_what_to_do(tmp_path, settings, advice):
    (tmp_path / "as.cmake").write_text(settings)
    with pytest.raises(AssertionError, match=advice):
        run("cmake", "-S", ROOT, "-B", "built", f"-DCMAKE_PROJECT_INCLUDE={tmp_path}/as.cmake", cwd=tmp_path)


def test_every_package_has_one_version():
    for name in ("pyproject.toml", "CITATION.cff", "CHANGELOG.md"):
        assert re.search(r'(?m)^(?:version = "|version: |## )([\d.]+)', (ROOT / name).read_text())[1] == bl.__version__


def test_the_matlab_archive_works_wherever_it_is_unpacked(dist, tmp_path):
    if not shutil.which("mkoctfile"):
        lacking("Octave")
    with tarfile.open(next(dist.glob("*-matlab-*.tar.gz"))) as archive:
        archive.extractall(tmp_path / "a folder", filter="data")
    (folder,) = (tmp_path / "a folder").iterdir()
    octave = ("octave-cli", "--quiet", "--norc", "--path", folder, "--eval")
    job = "disp(entropy(braidlab.braid([1 -2])))"
    assert run(*octave, job, cwd=tmp_path) == "0.9624\n"
    (folder / "+braidlab/+internal/gateway.mex").unlink()
    assert run(*octave, f"build_braidlab; {job}", cwd=tmp_path).endswith("0.9624\n")
