"""Checks for the certificates of the integer package."""
