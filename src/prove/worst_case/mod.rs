//! Claims about vectors and every convex function, settled by performance estimation.
//!
//! With its scalar variables fixed, such a claim is linear in function values and in the Gram matrix
//! of a few free vectors, so its worst case is a semidefinite program. `solver` and `search` propose a
//! proof or a counterexample. Only `kernel` is trusted with a proof, and the audit judges a counterexample.

mod derivation;
mod estimate;
mod instance;
mod kernel;
mod model;
mod notation;
mod objects;
mod search;
mod solver;
#[cfg(test)]
mod tests;

use std::cell::Cell;

pub(crate) use derivation::Derivation;
pub(crate) use estimate::{Estimate, Measure};
pub(crate) use instance::{Instance, Proved, parameters};
pub(crate) use kernel::*;
pub(crate) use search::{Outcome, Search, Witness, shifts};

/// Why the method does not settle a claim.
pub(crate) type Obstacle = &'static str;

const SPENT: Obstacle = "the budget ran out";
/// The solver's worst case is well past the bound, and comes from no relaxation but that `entries` are ignored.
pub(crate) const SEEMS_FALSE: Obstacle = "it seems to fail, but no witness was confirmed";

/// Past these, a claim is left to sampling. docs/limits.md states them.
pub(crate) mod limits {
    /// Distinct operations in a claim, once its sums and sequences are written out.
    pub const OPERATIONS: usize = 200_000;
    /// Operations in one expression, with each name counted as one.
    pub const LENGTH: usize = 2000;
    /// The size of a coefficient's numerator and denominator.
    pub const BITS: u32 = 4096;
    /// Inner products in one number.
    pub const PRODUCTS: usize = 2000;
    /// Declared vectors, members of frames, minimisers and subgradients.
    pub const VECTORS: usize = 100;
    /// Function values, norms, and results of `min`, `max` and `abs`.
    pub const SCALARS: usize = 500;
    /// Norms in one case that cannot be removed by squaring.
    pub const NORMS: usize = 40;
    /// Inequalities from the spec, once `min`, `max` and `abs` are split.
    pub const GIVENS: usize = 1000;
    pub const CASES: usize = 256;
    /// Inequalities in one program.
    pub const ROWS: usize = 1500;
}

/// A budget of work, in multiplications of doubles.
#[derive(Debug)]
pub(crate) struct Meter {
    left: Cell<u64>,
}

impl Meter {
    pub fn new(budget: u64) -> Self {
        Self { left: Cell::new(budget) }
    }

    pub fn left(&self) -> u64 {
        self.left.get()
    }

    pub fn reset(&self, budget: u64) {
        self.left.set(budget);
    }

    /// `None` once the budget is spent.
    pub fn spend(&self, work: usize) -> Option<()> {
        self.left.set(self.left().saturating_sub(work as u64));
        (self.left() > 0).then_some(())
    }
}
