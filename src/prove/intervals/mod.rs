//! Proofs of claims that are made of expressions alone: interval branch and bound, with the exact
//! algebra that ties need. `docs/proofs.md` describes the method.

mod cell;
mod fractions;
mod kernel;
mod narrow;
mod search;
mod statement;
pub(crate) mod survey;
#[cfg(test)]
mod tests;
pub(crate) mod theorem;

pub(crate) use cell::variables_of;
pub(crate) use fractions::simplest;
pub(crate) use kernel::{End, Expansion, Form, Formula, Function, Meter, Operator, Step, Term};
pub(crate) use narrow::Narrowing;
pub(crate) use search::Sample;
pub(crate) use statement::{Kind, Obstacle, Translation, Unknown};
pub(crate) use theorem::Theorem;
