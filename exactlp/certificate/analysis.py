"""Certificates of the analysis package."""
