"""An executable audit of Bubeck, Jiang, Lee, Li and Sidford (2019), from Python.

`minimize` runs the paper's parallel method on your function, `Shielded` is its hard function for your
algorithm, and `audit` checks claims. All three are computed by the Rust library.
"""

from ._audit import audit
from ._minimize import Result, minimize
from ._native import VERSION
from ._shielded import Shielded

__all__ = ["Result", "Shielded", "audit", "minimize"]
__version__ = VERSION
