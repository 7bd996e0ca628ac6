"""Released names and arguments stay. The C API has the same test, in capi/internal/generate."""

import inspect

import braidlab as bl
from braidlab._cli.main import _parser
from support import ROOT


def signature(name, member):
    yield name
    if inspect.isfunction(member) or inspect.ismethod(member):
        for at, each in enumerate(inspect.signature(member).parameters.values()):
            default = "" if each.default is each.empty else f" = {each.default!r}"
            yield f"{name}({each.name}{default}){f' at {at}' if each.kind is each.POSITIONAL_OR_KEYWORD else ''}"


def interface():
    for name in bl.__all__:
        yield from signature(name, owner := getattr(bl, name))
        if inspect.isclass(owner):
            members = {**vars(owner).get("__annotations__", {}), **{key: getattr(owner, key) for key in vars(owner)}}
            for key, member in members.items():
                if key == "__init__" or not key.startswith("_"):
                    yield from signature(f"{name}.{key}", member)
    for name, command in _parser()._subparsers._group_actions[0].choices.items():
        yield from (f"braidlab {name} {flag}" for flag in command._option_string_actions)


def test_nothing_released_goes_or_changes():
    released, now = set((ROOT / "testdata/released/python.txt").read_text().splitlines()), set(interface())
    assert released - now == set(), "these were released"
    assert now - released == set(), "add these to testdata/released/python.txt"
