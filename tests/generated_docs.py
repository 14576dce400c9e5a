"""The parts of the docs that come from the code. `python -m tests.generated_docs` rewrites them."""

import enum
import importlib
import inspect
import re
import subprocess
import sys

from tests.compatibility.interface import MADE_BY_USERS, MODULES, members
from tests.support import ROOT

_VERIFY = """
import json, sys, exactlp
problem = exactlp.Problem([exactlp.Variable("x", 0, 1, 1, integer={integer})], [])
head = {{"format": "exactlp-certificate", "version": 1, "status": "optimal"}}
proof = head | {{"objective": "0", "primal": {{}}}} | {body}
assert exactlp.verify(problem, proof, expect="optimal=0")
print(*(m.__file__ for name, m in sys.modules.items() if name.startswith("exactlp")), sep="\\n")
"""


def loaded(integer, body):
    """The files that a fresh Python has imported once it has verified such a certificate."""
    words = [sys.executable, "-c", _VERIFY.format(integer=integer, body=body)]
    printed = subprocess.run(words, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    return {(ROOT / file).relative_to(ROOT / "exactlp") for file in printed.splitlines()}


def trusted():
    lp = loaded(False, {"dual": {}})
    integer = loaded(True, {"kind": "branch-tree", "tree": [{"dual": {}}]})
    assert lp <= integer

    def size(file):
        return (ROOT / "exactlp" / file).read_text(encoding="utf-8").count("\n")

    def rows(files):
        return [f"| `{file.as_posix()}` | {size(file)} |" for file in sorted(files)]

    return [
        *("| Module | Lines |", "| --- | --: |"),
        *rows(lp),
        f"| **In all, for a linear program** | **{sum(map(size, lp)):,}** |",
        *rows(integer - lp),
        f"| **In all, for an integer program** | **{sum(map(size, integer)):,}** |",
    ]


def signature(name, function):
    bare = [
        p.replace(annotation=p.empty)
        for p in inspect.signature(function).parameters.values()
        if p.name != "self" and not p.name.startswith("_")
    ]
    text = re.sub(r"<[^<>]*: ('\w+')>", r"\1", str(inspect.Signature(bare)))
    return name + re.sub(r"<.*? at 0x\w+>|Ellipsis", "...", text)


def summary(value):
    text = " ".join((value.__doc__ or "").split("\n\n")[0].split())
    is_prose = not re.match(rf"{value.__name__}\(|(Optimal|dimension) ", text)
    return re.split(r"(?<=[a-z`)]\.) ", text)[0].replace("|", r"\|") if is_prose else ""


def reference():
    lines = []
    for module in map(importlib.import_module, MODULES):
        lines += [f"## {module.__name__}", "", "| Name | Summary |", "| --- | --- |"]
        for name in module.__all__:
            value = getattr(module, name)
            called = inspect.isfunction(value) or name in MADE_BY_USERS
            parts = []
            if inspect.isclass(value) and not issubclass(value, BaseException):
                for part in dict.fromkeys(re.split(r"[.( ]", m)[1] for m in members("", value)):
                    member = getattr(value, part, None)
                    is_method = inspect.isroutine(member) and callable(member)
                    parts.append(signature(part, member) if is_method else part)
            text = "" if isinstance(value, enum.EnumType) else summary(value)
            if parts:
                text += " Has " + ", ".join(f"`{part}`" for part in parts) + "."
            text = text.replace("](", "] (")  # which would read as a link
            lines.append(f"| `{signature(name, value) if called else name}` | {text.strip()} |")
        lines.append("")
    return lines[:-1]


PARTS = {"certificates.md": trusted, "reference.md": reference}


def up_to_date(page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    before, _, after = re.split(r"<!-- (?:end of )?generated -->\n", text)
    body = "\n".join(PARTS[page]())
    return f"{before}<!-- generated -->\n{body}\n<!-- end of generated -->\n{after}"


if __name__ == "__main__":
    for page in PARTS:
        text = up_to_date(page)
        (ROOT / "docs" / page).write_text(text, encoding="utf-8")
