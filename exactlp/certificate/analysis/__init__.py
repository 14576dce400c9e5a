"""Certificates of `exactlp.analysis`. Pickles may name each class as this package's own."""

from exactlp.support.lazy import lazy_names

_HOMES = {
    ".claims": "Claim ClaimProved ClaimRefuted",
    ".conflicts": "Side Bound Members LeastRelaxation ConflictFound",
    ".optima": "PointInfeasible PointImprovable VertexFound OptimalFace",
    ".equations": "Equations EquationsSolved EquationsInconsistent",
    ".ranges": "Interval RangesFound",
    ".parametric": "PieceProof PiecesFound",
}
__getattr__, __dir__ = lazy_names(__name__, _HOMES)
