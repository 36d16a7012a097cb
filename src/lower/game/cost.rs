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
            Strategy::Probe | Strategy::Random | Strategy::Collector => (q, 1.0),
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
        // Under the sign law each draw leaves a mirror, through which every later draw passes.
        let mirrors = f64::from(self.signs) * if self.fixed { n } else { n * (n + 1.0) / 2.0 };
        (scalars + total + d * mirrors, operations + total * QUERY_WORK + d * mirrors * mirrors)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lower::Shape;

    type Sizes = [f64; 3];

    fn cost([dim, rounds, queries]: Sizes, space: Space, fixed: bool, strategy: Strategy) -> [f64; 2] {
        let shape = Shape::new(0.1, 0.5, 0.0).unwrap();
        let game = Game::new(shape, dim as u64, rounds as usize, queries as usize).unwrap();
        Game { fixed, ..game }.in_space(space).cost(strategy).into()
    }

    #[test]
    fn large_games_cost_their_leading_terms() {
        use Strategy::{Frontier, Informed, Probe, Smoothing};
        let (d, n, q) = (1e18, 1e8, 1e3);
        let axes = n * q;
        let cases = [
            // The frame, and its orthonormalisation with three passes over it for each query.
            (Space::Dense, true, Probe, d * n, d * n * n * (1.0 + 3.0 * q)),
            // The table and the transcript, and each query against the later frames.
            (Space::Dense, false, Probe, d * 3.0 * axes, d * n * n * (n + axes / 6.0)),
            (Space::Dense, false, Frontier, d * 4.0 * n, d * n * n * n * 7.0 / 6.0),
            (Space::Lazy, true, Probe, (4.0 * q + 8.0) * n, SLOW * n * axes),
            (Space::Lazy, true, Informed, 16.0 * n, SLOW * n * n * 2.0),
            (Space::Lazy, true, Smoothing, (3.0 * q + 8.0) * 1.2 * n + axes, SLOW * 1.2 * n * axes),
            (Space::Lazy, false, Probe, 3.0 * n * axes, n * n * n * axes / 3.0),
            (Space::Lazy, false, Frontier, 3.0 * n * n, 4.0 * SLOW * n * n),
            (Space::Lazy, false, Informed, 2.5 * n * n * n, n.powi(5) / 3.0),
        ];
        for (space, fixed, strategy, scalars, operations) in cases {
            let [found_scalars, found_operations] = cost([d, n, q], space, fixed, strategy);
            let ratios = [found_scalars / scalars, found_operations / operations];
            assert!(
                ratios.iter().all(|ratio| (1.0..1.01).contains(ratio)),
                "{space:?} {strategy:?} {ratios:?}"
            );
        }
    }

    #[test]
    fn short_games_cost_what_their_queries_do() {
        let (d, q) = (1e15, 1e6);
        let cases = [
            (Space::Dense, true, 3.0 * d * q, 2.0 * d * q * (6.0 + SLOW)),
            (Space::Dense, false, 6.0 * d * q, 4.0 * d * q * q),
            (Space::Lazy, true, q * (3.0 * (3.0 + QUERY_STORAGE) + 2.0), 2.0 * q * (3.0 * SLOW + QUERY_WORK)),
            (
                Space::Lazy,
                false,
                q * (4.0 * (3.0 + QUERY_STORAGE) + 6.0),
                2.0 * q * (10.0 * SLOW + QUERY_WORK),
            ),
        ];
        for (space, fixed, scalars, operations) in cases {
            let [found_scalars, found_operations] = cost([d, 2.0, q], space, fixed, Strategy::Probe);
            let ratios = [found_scalars / scalars, found_operations / operations];
            assert!(ratios.iter().all(|ratio| (1.0..1.01).contains(ratio)), "{space:?} {fixed} {ratios:?}");
        }
    }
}
