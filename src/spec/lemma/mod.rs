//! The part of the language that lemmas need: sums, sequences, branches, vectors and convex functions.
//!
//! A [`Term`] has one [`Interpreter`], which works in any [`Model`]: numbers at a point for the judge,
//! plain expressions for the interval prover, and forms in a Gram matrix for the worst case.

mod bind;
mod concrete;
mod convex;
mod cost;
mod interpreter;
mod notation;
mod object;
mod profile;
mod program;
mod term;
mod vector;
mod visits;
mod write_out;

pub(crate) use convex::{Convex, Huber, LogSumExp, Piece, Pieces, Ridge};
pub(crate) use cost::cost;
pub(crate) use interpreter::{Interpreter, Model, Proposition, Step, Stop};
pub(crate) use object::{Class, Ends, Object, Space};
pub(crate) use profile::Profile;
pub(crate) use program::{Program, Uses};
pub(crate) use term::{Fold, Indices, Norm, Sequence, Term, Test};
pub(crate) use vector::{LONGEST, Runs};
