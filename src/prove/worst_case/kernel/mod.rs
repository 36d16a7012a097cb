//! The trusted part: what the inequalities are, and whether a weighted sum of them is absurd.

mod check;
mod clause;
mod coefficient;
mod form;
mod interpret;
mod problem;
mod rule;
mod sample;
mod trace;

pub(crate) use check::{Case, Certificate, Remainder, Weighted};
pub(crate) use clause::{Clause, Fact, Formula, Given, Sign};
pub(crate) use coefficient::Coefficient;
pub(crate) use form::{Form, Linear, ONE, Quadratic};
pub(crate) use problem::Problem;
pub(crate) use rule::Rule;
pub(crate) use sample::{Class, Function, Origin, Sample};
pub(crate) use trace::{Atom, Id, Meaning, Operation, Trace};
