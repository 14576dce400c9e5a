"""How objects show themselves in Jupyter.

Jupyter asks the object itself, but the layout belongs to `report`, a higher layer. So the name is
looked up only when something is displayed; solving and verifying never load it.
"""

import importlib


class Displayable:
    __slots__ = ()

    def _repr_html_(self) -> str:
        text: str = importlib.import_module("exactlp.report.notebook").html(self)
        return text
