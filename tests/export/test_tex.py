"""The LaTeX compiles with no package and keeps to the page, and its sums add up."""

import re
import shutil
import subprocess
from fractions import Fraction

import pytest

import exactlp
from exactlp import Problem, Row, Variable
from exactlp.export.tex import tex_text
from tests.export import cases
from tests.support import ROOT, random_problem


def wide():
    """Many columns, many rows, a long name and long fractions."""
    n, name = 12, "a_very_long_name_" * 6
    variables = [Variable(f"item{j}" if j else name, 0, None, j + 1) for j in range(n)]
    rows = [
        Row(f"r{i}", range(n), [Fraction(1, i + j + 1) for j in range(n)], None, 1)
        for i in range(3)
    ]
    rows += [Row(f"{name}{i}" if i == 1 else f"s{i}", [i % n], [1], None, i + 1) for i in range(40)]
    return Problem(variables, rows, sense="max")


def traces():
    plain = Problem(
        [Variable(f"W{j}", 0, None, -j) for j in range(20)],
        [Row(f"r{i}", range(20), [j**i + 7 for j in range(20)], None, 10**i) for i in range(4)],
    )
    few = Problem(wide().variables[:2], [Row("r", [0, 1], [3, 7], None, 10**200)], sense="max")
    for problem, method in (
        (plain, "primal"),
        (wide(), "dual"),
        (few, "primal"),
        (few, "fourier-motzkin"),
    ):
        steps = []
        exactlp.solve(problem, method=method, trace=steps.append, iteration_limit=3)
        yield from (format(s, style) for s in steps[:3] for style in ("latex", "latex-dictionary"))


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_proofs_and_traces_keep_to_the_page(tmp_path):
    others = map(cases.solved, [wide(), exactlp.read(ROOT / "examples" / "golay.lp")])
    statements = [cases.statements(name)[0] for name in cases.all_names()]
    texts = [*map(tex_text, [*(cases.statement(*case) for case in others), *statements]), *traces()]
    assert all(text.isascii() for text in texts)
    body = "\n\n".join(texts)
    (tmp_path / "all.tex").write_text(
        rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
    )
    words = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex"]
    ran = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert ran.returncode == 0, ran.stdout[-1000:]
    assert not re.findall("Overfull.*", ran.stdout)


def evaluated(formula, x):
    formula = re.sub(r"\\frac\{(\d+)\}\{(\d+)\}", r"Fraction(\1, \2)", formula)
    return eval(re.sub(r"x_\{(\d+)\}", r"x[\1]", formula).replace(r"\,", "*"), globals(), {"x": x})


def test_each_displayed_sum_is_the_sum_of_its_lines():
    x, sums = [Fraction(101**j) for j in range(1, 7)], 0
    for seed in range(60):
        text = tex_text(cases.statement(*cases.solved(random_problem(seed, 4, 3))))
        for lines, total in re.findall(r"(?s)\{lrrcl\}\n(.*?)\\hline\n(.*?) \\\\", text):
            _, _, left, relation, right = total.split(" & ")
            rest = [evaluated(left, x), evaluated(right, x)]
            for line in lines.splitlines():
                factor, *parts = re.search(
                    r"& (.*) \\times\{\} & \((.*) & (.*) & (.*)\)", line
                ).groups()
                weight = evaluated(factor, x)
                assert parts[1] == "=" or (parts[1] == relation and weight > 0)
                rest = [r - weight * evaluated(p, x) for r, p in zip(rest, parts[::2], strict=True)]
            assert rest == [0, 0]
            sums += 1
    assert sums > 20


def test_rounding_and_cases_are_explained():
    text = tex_text(cases.statements("bounds as cuts")[0])
    assert r"The left side is a multiple of $\frac{2}{3}$, so it is at most $0$." in text
    text = tex_text(cases.statements("cut")[0])
    assert "it is at most $2$ (case 1) or at least $3$ (case 2)" in text
    assert r"The maximum of $f$ over the feasible points is $\frac{9}{2}$." in text
