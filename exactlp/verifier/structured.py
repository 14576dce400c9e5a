"""Checks for the certificates of the structured package."""
