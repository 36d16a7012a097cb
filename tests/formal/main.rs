//! The checks behind `make verify`.

mod axioms;
