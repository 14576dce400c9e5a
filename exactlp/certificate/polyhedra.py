"""Certificates of the polyhedra package."""
