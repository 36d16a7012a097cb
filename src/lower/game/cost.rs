//! Estimates of a game's memory and work, so that one past the limits is refused before it starts.

use super::Game;
use crate::Result;
use crate::error::check_memory;
use crate::lower::{Space, Strategy, check_work};
use crate::scalar::Real;

/// What handling one query takes beside its coordinates, in scalars and in operations.
const QUERY_STORAGE: f64 = 100.0;
const QUERY_WORK: f64 = 5000.0;
/// Operations for one coordinate that is drawn, or handled outside a vector kernel.
const SLOW: f64 = 50.0;

impl<S: Real> Game<S> {
    pub(super) fn check_cost(&self, strategy: Strategy) -> Result<()> {
        let (scalars, operations) = self.cost(strategy);
        let Self { dim, rounds, queries, .. } = self;
        let form = if self.fixed { "fixed-function" } else { "resampling" };
        let what = format!(
            "the {} {form} game at d = {dim}, N = {rounds}, Q = {queries}",
            self.space_for(strategy).name()
        );
        let precision = self.shape.precision();
        check_memory(&what, scalars * precision.bytes_per_scalar())?;
        check_work(&what, operations, precision)
    }

    fn cost(&self, strategy: Strategy) -> (f64, f64) {
        let (d, n, q) = (self.dim as f64, self.rounds as f64, strategy.queries_made(self.queries) as f64);
        // Axes that a round adds to the table, and axes that one query involves.
        let (added, involved) = match strategy {
            Strategy::Subgradient | Strategy::Frontier => (0.0, 0.0),
            Strategy::Probe | Strategy::Random => (q, 1.0),
            // The iterate takes in the probes of about 2√N rounds, for as long as the wall answers them.
            Strategy::Smoothing => (q, d.min(2.0 * n.sqrt() * q)),
            Strategy::Informed if self.fixed => (0.0, 0.0),
            Strategy::Informed => (n / 2.0, d.min(n * n / 2.0)),
        };
        let (total, axes) = (n * q, d.min(n * (added + 1.0)));
        let (scalars, operations) = match (self.space_for(strategy), self.fixed) {
            (Space::Dense, true) => (d * (n + 3.0 * q + 8.0), d * (n * n + total * (3.0 * n + SLOW))),
            (Space::Dense, false) => (
                d * (axes + 2.0 * total + n + 8.0),
                d * (axes * axes + n * n * (n + SLOW + total / 6.0) + total * (6.0 * n + SLOW)),
            ),
            (Space::Lazy, true) => {
                ((3.0 * q + 8.0) * (n + involved + QUERY_STORAGE), total * SLOW * (n + involved))
            }
            (Space::Lazy, false) => {
                let frames = if added > 0.0 { n * n * axes * (n + SLOW) / 3.0 } else { 0.0 };
                let tests = if added > 0.0 { n * n * (involved + SLOW) / 6.0 } else { 0.0 };
                (
                    n * axes + total * 2.0 * (n + involved + QUERY_STORAGE),
                    frames + total * (tests + 4.0 * SLOW * n),
                )
            }
        };
        (scalars + total, operations + total * QUERY_WORK)
    }
}
