"""What lrs and cddlib print, and the V-representations that they accept."""

import random
import shutil
import subprocess

import pytest

import exactlp
from exactlp import InputWarning, ParseError, polyhedra
from exactlp.polyhedra import Generators
from tests.polyhedra.cases import system
from tests.support import PROBLEMS, command, from_text

FILES = PROBLEMS / "files"
TRIANGLE = "a title\nH-representation\nbegin\n4 3 rational\n0 1 0\n0 0 1\n1 -7 -3\n5 -1 0\nend\n"
CORNERS = "V-representation\nbegin\n3 3 rational\n1 0 0\n1 1/7 0\n1 0 1/3\nend\n"

pytestmark = pytest.mark.filterwarnings("error")


def printed(words, text):
    """All that a program prints, its messages included."""
    if not shutil.which(words.split()[0]):
        pytest.skip(f"{words} is not installed")
    merged = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return subprocess.run(words.split(), input=text, text=True, timeout=60, **merged).stdout


def same_set(first, second):
    return polyhedra.equal(*(polyhedra.facets(problem).problem for problem in (first, second)))


@pytest.mark.parametrize(("name", "facets"), [("lrs-restart", 5), ("lrs-cobasis", 3)])
def test_saved_listings_of_lrs(name, facets):
    assert len(polyhedra.facets(exactlp.read(FILES / f"{name}.ext")).problem.rows) == facets


def test_scaled_points():
    triangle = system("x1 x2", "x1 >= 0", "x2 >= 0", "2 * x1 + 3 * x2 <= 1")
    assert same_set(exactlp.read(FILES / "scaled-points.ext"), triangle)


def test_unlabelled_rows_are_inequalities_with_a_warning(tmp_path):
    text = (FILES / "unlabelled.ext").read_text()
    (tmp_path / "rows.ine").write_text(text)
    inequalities = exactlp.read(tmp_path / "rows.ine")
    for read in lambda: exactlp.read(FILES / "unlabelled.ext"), lambda: from_text(text):
        with pytest.warns(InputWarning, match="read as inequalities, as cdd"):
            assert read() == inequalities
    assert "as inequalities" in command("facets", FILES / "unlabelled.ext").err


@pytest.mark.parametrize(
    ("linearity", "rows"),
    [("1 1", ["x1 >= 1", "x2 >= 1"]), ("2 1 2", ["x2 >= 1"]), ("3 1 2 3", [])],
)
def test_linearity_on_points(linearity, rows):
    text = (
        f"V-representation\nlinearity {linearity}\nbegin\n3 3 integer\n2 2 2\n1 3 1\n1 1 2\nend\n"
    )
    assert same_set(from_text(text), system("x1 x2", *rows))


@pytest.mark.parametrize(
    ("words", "text"),
    [
        *(
            ("lrs", f"{TRIANGLE}{option}\n")
            for option in ("incidence", "printcobasis\nprintslack", "maximize 0 1 2", "redund 0 0")
        ),
        *(("lrs", f"{CORNERS}{option}\n") for option in ("incidence", "volume")),
        ("redund", f"{TRIANGLE}verbose\n"),
        *(
            (f"cddexec_gmp {flag}", text)
            for flag in ("--rep", "--repall", "--redcheck")
            for text in (TRIANGLE, CORNERS)
        ),
    ],
)
def test_options_of_other_programs(words, text):
    assert same_set(from_text(printed(words, text)), from_text(TRIANGLE))


def test_a_voronoi_diagram_is_generators():
    diagram = Generators.of(from_text(printed("lrs", CORNERS + "voronoi\n")))
    assert [tuple(map(str, point)) for point in diagram.points] == [("1/14", "1/6")]


@pytest.mark.parametrize("option", ["maxoutput 2", "maxdepth 0", "maxcobases 1", "truncate"])
def test_a_list_that_lrs_cut_short_gives_a_warning(option):
    with pytest.warns(InputWarning, match="some may be missing"):
        from_text(printed("lrs", f"{TRIANGLE}{option}\n"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TRIANGLE + "countonly\n", "counted 3 rows but printed none"),
        (TRIANGLE + "maximize 0 1 2\nlponly\n", "printed no polyhedron"),
        ("linearity 2 1 2\nbegin\n2 3 integer\n-1 1 0\n0 1 0\nend\n", "no feasible solution"),
    ],
)
def test_a_listing_with_no_rows_is_not_taken_for_the_empty_set(text, message):
    with pytest.raises(ParseError, match=message):
        from_text(printed("lrs", text))


def test_the_empty_set_with_a_line():
    listing = printed("lrs", "begin\n2 3 integer\n-1 1 0\n0 -1 0\nend\n")
    assert exactlp.solve(from_text(listing)).status == "infeasible"


def test_rounded_numbers_of_cddlib_give_a_warning():
    with pytest.warns(InputWarning, match="cddlib has rounded it"):
        from_text(printed("cddexec --rep", TRIANGLE))


def test_a_listing_that_is_cut_off_is_refused():
    text = (FILES / "lrs-restart.ext").read_text()
    with pytest.raises(ParseError, match="truncated"):
        from_text(text[: text.index("end\n")])


@pytest.mark.parametrize("words", ["lrs", "cddexec_gmp --rep"])
def test_random_polyhedra_mean_the_same_to_other_programs(words):
    """Long numbers make lrs start again. Points are scaled, and some rows are linearities."""
    restarts = 0
    for seed in range(30):
        rng = random.Random(seed)
        kind, option = rng.choice("HV"), rng.choice(["", "printcobasis"])
        sizes = [rng.choice([5, 5, 10 ** rng.randint(3, 9)]) for _ in range(6)]
        rows = [[rng.randint(1, n), *(rng.randint(-n, n) for _ in range(3))] for n in sizes]
        head = f"{kind}-representation\n{rng.choice(['', '', 'linearity 1 2'])}\nbegin\n6 4 integer"
        text = "\n".join([head, *(" ".join(map(str, row)) for row in rows), "end\n"])
        listing = printed(words, f"{text}{option}\n")
        restarts += listing.count("begin") > 1
        assert same_set(from_text(listing), from_text(text)), seed
    assert restarts or words != "lrs"
