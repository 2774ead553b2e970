"""How vulnerable a contact network is to an epidemic, how one would unfold, and where to cut.

Each function runs the command of its name. It takes a path, a networkx or igraph graph, a pandas or polars table of
links, a SciPy or NumPy matrix, or a Network, and returns a Result::

    import firebreak as fb
    result = fb.assess("contacts.csv")
    result.viral_conductance.value, result.nodes
"""

from ._commands import (
    assess, compare, generate, infer, info, predict, protect, sentinels, simulate, spreaders, sweep, trace, whatif)
from ._errors import FirebreakError, FirebreakWarning, InputError
from ._network import Network
from ._result import JsonObject, Page, Result

__version__ = "0.3.0"

__all__ = [
    "FirebreakError", "FirebreakWarning", "InputError", "JsonObject", "Network", "Page", "Result",
    "assess", "compare", "generate", "infer", "info", "predict", "protect", "sentinels", "simulate", "spreaders",
    "sweep", "trace", "whatif",
]
