"""The checks of `exactlp.certificate.structured`, module for module.

Flows, games, fits and the like need none of these: their certificates are a linear program's.
"""
