"""Problems and proofs, written for other programs."""
