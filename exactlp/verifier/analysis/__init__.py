"""The checks of `exactlp.certificate.analysis`, module for module."""
