"""Certificates of the integer package."""
