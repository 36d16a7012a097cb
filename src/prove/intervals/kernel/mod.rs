//! What a proof is, and how one is checked. The verdict `proved` trusts this and nothing in the search.
//!
//! Each file has a counterpart in `src/prove/coq/theory`, where its rules are proved sound. The two must
//! change together. As in Coq every function here is total, and that a claim stays where its
//! functions are defined is a goal like any other.

mod algebra;
mod check;
mod coefficient;
mod context;
mod enclose;
mod goal;
mod polynomial;
mod series;
mod slope;
mod step;
mod tables;
mod taylor;
mod term;
#[cfg(test)]
mod tests;

pub(super) use algebra::Algebra;
pub(super) use check::check;
pub(crate) use context::Meter;
pub(super) use context::{Context, Range};
pub(super) use enclose::{enclose, enclose_at};
pub(crate) use goal::Formula;
pub(super) use goal::{Goal, Sign};
pub(super) use polynomial::{Monomial, Polynomial, Powers};
pub(super) use slope::{is_smooth, slope};
pub(crate) use step::{End, Step};
pub(crate) use taylor::Expansion;
pub(crate) use term::{Form, Function, Operator, Term};
