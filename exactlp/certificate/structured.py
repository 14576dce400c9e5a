"""Certificates of the structured package."""
