"""Checks for the certificates of the analysis package."""
