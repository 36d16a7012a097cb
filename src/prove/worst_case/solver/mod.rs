//! A dense interior-point method for semidefinite programs. Nothing that it says is trusted.

mod interior;
mod matrix;
mod program;

pub(super) use matrix::{Matrix, dot};
pub(super) use program::{Row, Solution, solve};
