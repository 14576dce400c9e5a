"""Exact linear algebra: sparse LU with updates, numeric lifting, and the choice between them."""
