"""Checks for the certificates of the polyhedra package."""
