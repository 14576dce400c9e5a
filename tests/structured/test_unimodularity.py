import itertools
import random
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest
import scipy.sparse
from flint import fmpz_mat

from exactlp import InputError, NotAvailableError
from exactlp.structured.unimodularity import total_unimodularity
from exactlp.structured.unimodularity.consecutive import consecutive_order
from exactlp.support.budget import Budget
from tests.structured.common import assert_verified
from tests.support import textbook

# Totally unimodular, though neither it nor its transpose is a network matrix.
R10 = [
    [1, -1, 0, 0, -1],
    [-1, 1, -1, 0, 0],
    [0, -1, 1, -1, 0],
    [0, 0, -1, 1, -1],
    [-1, 0, 0, -1, 1],
]


def determinant(matrix, rows, columns):
    return int(fmpz_mat([[matrix[i][j] for j in columns] for i in rows]).det())


def by_definition(matrix):
    m, n = len(matrix), len(matrix[0])
    return all(
        abs(determinant(matrix, rows, columns)) <= 1
        for k in range(1, min(m, n) + 1)
        for rows in itertools.combinations(range(m), k)
        for columns in itertools.combinations(range(n), k)
    )


def assert_refuted(matrix, result):
    assert_verified(result)
    assert result.submatrix == tuple(
        tuple(matrix[i][j] for j in result.columns) for i in result.rows
    )
    assert result.determinant == determinant(matrix, result.rows, result.columns)
    assert abs(result.determinant) > 1


def network_matrix(rng, nodes, arcs):
    """Rows are a tree's arcs, and each column is a path in it."""
    above = [set()]
    for v in range(1, nodes):
        above.append(above[rng.randrange(v)] | {v})
    ends = [rng.sample(above, 2) for _ in range(arcs)]
    return [[(v in p) - (v in q) for p, q in ends] for v in range(1, nodes)]


def test_small_matrices_agree_with_the_definition():
    seen = Counter()
    for seed in range(400):
        rng = random.Random(seed)
        m, n, entries = rng.randint(2, 5), rng.randint(2, 6), rng.choice([[0, 1], [0, 0, 1, -1]])
        matrix = [[rng.choice(entries) for _ in range(n)] for _ in range(m)]
        if seed % 3 == 0:
            matrix = network_matrix(rng, 6, 7)
        result = total_unimodularity(matrix)
        assert bool(result) == by_definition(matrix)
        if result:
            assert_verified(result)
            seen.update(result.reasons)
        else:
            assert_refuted(matrix, result)
            seen["no"] += 1
    assert len(seen) == 5


def test_consecutive_orders_agree_with_brute_force():
    for seed in range(400):
        rng = random.Random(seed)
        sets = [rng.sample(range(5), rng.randint(1, 4)) for _ in range(rng.randint(2, 6))]

        def works(order, sets=sets):
            spans = ([order.index(i) for i in members] for members in sets)
            return all(max(span) - min(span) < len(span) for span in spans)

        order = consecutive_order(5, sets, Budget())
        assert works(order) if order else not any(map(works, itertools.permutations(range(5))))


@pytest.mark.parametrize("seed", range(30))
def test_shuffled_and_signed_interval_matrices(seed):
    rng = random.Random(seed)
    starts = [rng.randrange(40) for _ in range(rng.randint(15, 60))]
    spans = [range(a, a + rng.choice([3, 4, 6, 20])) for a in starts]
    matrix = [
        [sign * (i in span) for span in spans] for i, sign in enumerate(rng.choices([1, -1], k=40))
    ]
    rng.shuffle(matrix)
    matrix = np.array(matrix).T if seed % 2 else matrix
    assert total_unimodularity(matrix).reasons == ("consecutive-ones",)


def test_large_incidence_matrices():
    def ring(n):
        return [[int(j in (i, (i + 1) % n)) for j in range(n)] for i in range(n)]

    assert total_unimodularity(scipy.sparse.csr_array(ring(60))).reasons == ("partition",)
    result = total_unimodularity(ring(61))
    assert_refuted(ring(61), result)
    assert len(result.rows) == 61


def test_r10_needs_the_exhaustive_check():
    assert total_unimodularity(R10).reasons == ("ghouila-houri",)
    result = total_unimodularity(R10, exhaustive_limit=4)
    assert result.status == "undecided"
    with pytest.raises(NotAvailableError, match=r"5 by 5 .* limit of 4"):
        bool(result)
    with pytest.raises(NotAvailableError):
        _ = result.certificate
    assert total_unimodularity(R10, time_limit=0).status == "undecided"


def test_reductions_and_blocks_bring_a_large_matrix_within_the_limit():
    blocks = np.kron(np.eye(4, dtype=int), R10)
    result = total_unimodularity(np.vstack([blocks, -blocks, np.eye(20, dtype=int)]))
    assert result.reasons == ("reduction", "ghouila-houri")
    assert len(result.certificate.blocks) == 4
    assert_verified(result)


def test_large_matrices_are_never_judged_wrongly():
    for seed in range(10):
        rng = random.Random(seed)
        assert total_unimodularity(network_matrix(rng, 25, 50), exhaustive_limit=6).status != "no"
        matrix = [[int(rng.random() < 0.3) for _ in range(40)] for _ in range(30)]
        assert_refuted(matrix, total_unimodularity(matrix))


def test_an_entry_can_be_the_submatrix():
    result = total_unimodularity(textbook("production"))
    assert (result.rows, result.columns, result.determinant) == (("r1",), ("x2",), 2)
    assert total_unimodularity({("a", "b"): "1/2"}).determinant == Fraction(1, 2)


def test_empty_and_bad_input():
    assert total_unimodularity([])
    assert total_unimodularity([[0, 0]])
    with pytest.raises(InputError, match="exhaustive limit"):
        total_unimodularity([[1]], exhaustive_limit=-1)
