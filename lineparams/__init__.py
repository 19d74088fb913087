"""Overhead-line parameters, unbalance and transposition.

The public names are listed in `__init__.pyi`. Each loads on first use, so that a command starts quickly.
"""

import lazy_loader as _lazy_loader

from lineparams.version import VERSION as __version__  # noqa: F401

__getattr__, __dir__, __all__ = _lazy_loader.attach_stub(__name__, __file__)
