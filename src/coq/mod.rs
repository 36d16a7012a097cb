//! Claims as Coq theorems.
