"""Finds evidence, and is never trusted. Start with `solve.py`, then `methods.py`."""
