"""Total unimodularity: yes with a reason, no with a submatrix, or undecided."""

from exactlp.structured.unimodularity.decision import Unimodularity, total_unimodularity

__all__ = ["Unimodularity", "total_unimodularity"]
