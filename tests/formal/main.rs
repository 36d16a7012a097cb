//! The checks behind `make verify`.

mod axioms;
mod ties;
