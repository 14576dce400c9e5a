"""Inexact ways to a basis. Nothing here is trusted: a wrong guess costs time, never truth."""
