//! The sizes of a run, fixed before it starts from d and the relative accuracy ε alone.
//!
//! | Method | r | Samples in a round | Rounds |
//! | --- | --- | --- | --- |
//! | parallel | ε/(2√d) | max(16·ε^(−4/3), √d/(2ε)) | about 3·(4√d/ε)^(2/3) |
//! | smoothing | 2ε/(5√d) | 24/(ε²·rounds) | √12.5·d^(1/4)/ε |
//! | subgradient | | 1 | 1/ε² |
//!
//! The parallel method's first count bounds the noise. Its second bounds a bias: a step follows the
//! mean of the sampled gradients, and each of those may have an inner product of √d with its own
//! offset. Where the slope is ε, the field then fades by a share of order √d/(Nε).

use super::Method;
use crate::scalar::{Int, Real};
use crate::{Error, Result};

/// The p of the practical constants.
pub(crate) const EXPONENT: i64 = 4;
/// The most coordinates of queries that a run may expect to handle: about an hour on one core.
const MOST_COORDINATES: f64 = 1e12;
/// The fixed cost of a query, in coordinates.
const QUERY_OVERHEAD: f64 = 4.0;
/// The fixed cost of a table's row, in entries.
const ROW_OVERHEAD: f64 = 16.0;
/// The entries of a table that take as long as one coordinate: in a matrix product, and otherwise.
const ENTRIES_PER_COORDINATE: [f64; 2] = [20.0, 6.0];

#[derive(Clone, Debug)]
pub(crate) struct Plan<S> {
    pub dim: usize,
    /// ε/(LR).
    pub accuracy: S,
    /// r/R.
    pub smoothing_radius: S,
    /// The queries in a round. Counts are doubles, since they may be refused as too large.
    pub samples: f64,
    /// The rounds: exact for the baselines, and an estimate for the parallel method.
    pub rounds: f64,
    /// The time of one query, in coordinates.
    pub query_cost: f64,
}

impl<S: Real> Plan<S> {
    pub fn new(method: Method, dim: usize, accuracy: S) -> Self {
        // A coarser smoothing would query far outside the ball, where a local bound L fails.
        let coarsest = if method == Method::Subgradient { accuracy.int(1) } else { accuracy.ratio(1, 4) };
        let accuracy = accuracy.lesser(coarsest);
        // Smoothing with this radius raises f by at most ε.
        let widest = &accuracy / accuracy.int(dim as i64).sqrt();
        let (inverse, root_dim) = (accuracy.inverse().to_f64(), (dim as f64).sqrt());
        let (smoothing_radius, samples, rounds) = match method {
            Method::Parallel => {
                let rounds = 3.0 * (4.0 * root_dim * inverse).powf(2.0 / 3.0);
                let samples = (16.0 * inverse.powf(4.0 / 3.0)).max(root_dim * inverse / 2.0);
                (widest / Int(2), whole(samples), rounds)
            }
            Method::Smoothing => {
                let rounds = whole(12.5f64.sqrt() * root_dim.sqrt() * inverse) + 1.0;
                (widest * accuracy.ratio(2, 5), whole(24.0 * inverse * inverse / rounds) + 1.0, rounds)
            }
            Method::Subgradient => (accuracy.int(0), 1.0, subgradient_steps(&accuracy)),
        };
        Self { dim, accuracy, smoothing_radius, samples, rounds, query_cost: dim as f64 + QUERY_OVERHEAD }
    }

    /// Adds the time that each query takes to read a table.
    pub fn on_table(self, rows: usize) -> Self {
        let in_products = self.samples > 1.0 && self.accuracy.precision().is_f64();
        let entries = rows as f64 * (self.dim as f64 + ROW_OVERHEAD);
        Self {
            query_cost: self.query_cost + entries / ENTRIES_PER_COORDINATE[usize::from(!in_products)],
            ..self
        }
    }

    /// The coordinates of all queries, at `samples` queries a round.
    pub fn coordinates(&self, samples: f64) -> f64 {
        self.rounds * samples * self.query_cost
    }

    /// A rough estimate of the time on one core.
    pub fn seconds(&self) -> f64 {
        3600.0 * self.coordinates(self.samples) / self.coordinates_in_an_hour()
    }

    fn coordinates_in_an_hour(&self) -> f64 {
        let precision = self.accuracy.precision();
        let slowdown = if precision.is_f64() {
            1.0
        } else {
            100.0 * (precision.bits() as f64 / 256.0).max(1.0).powf(1.5)
        };
        MOST_COORDINATES / slowdown
    }

    /// Refuses a run that would take hours, at `samples` queries a round.
    pub fn check_time(&self, samples: f64) -> Result<()> {
        let allowed = self.coordinates_in_an_hour();
        // An accuracy that underflows makes this NaN or infinite.
        if self.coordinates(samples) <= allowed {
            return Ok(());
        }
        let (ratio, dim) = (self.accuracy.inverse().to_f64(), self.dim);
        let most = allowed / self.query_cost;
        Err(Error::too_large(
            format!("LR/ε = {ratio:.1e} in dimension {dim}"),
            format!("about {:.1e} queries", (self.rounds * samples).min(f64::INFINITY)),
            format!("{most:.1e} at this dimension and precision; raise ε"),
        ))
    }
}

/// Rounds down, except from just below an integer, so that every precision gets the same count.
fn whole(count: f64) -> f64 {
    (count * (1.0 + 1e-12)).floor()
}

/// ⌊1/ε²⌋. The bounds on the gap and on the work leave no other count, so this forgives the rounding of ε alone.
fn subgradient_steps<S: Real>(accuracy: &S) -> f64 {
    let rounding = Int(1) + Int(8) * accuracy.epsilon();
    (accuracy.inverse().squared() * rounding).floor().to_f64()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scalar::{Float, Precision};

    fn sizes(method: Method, dim: usize, accuracy: f64) -> [f64; 3] {
        let plan = Plan::new(method, dim, accuracy);
        [plan.smoothing_radius, plan.samples, plan.rounds]
    }

    #[test]
    fn sizes_match_the_table() {
        let [radius, samples, rounds] = sizes(Method::Parallel, 256, 1.0 / 27.0);
        assert!((radius * 864.0 - 1.0).abs() < 1e-15 && (rounds - 3.0 * 144.0).abs() < 1e-10);
        assert_eq!(samples, 16.0 * 81.0);
        assert_eq!(sizes(Method::Parallel, 1_000_000, 0.125)[1], 4000.0);
        // √12.5·4·8 = 113.1, and 24·64/114 = 13.5.
        assert_eq!(sizes(Method::Smoothing, 256, 0.125), [0.4 / 128.0, 14.0, 114.0]);
        assert_eq!(sizes(Method::Subgradient, 256, 0.1), [0.0, 1.0, 100.0]);
    }

    #[test]
    fn subgradient_descent_takes_the_floor_of_the_inverse_square_at_any_precision() {
        fn check<S: Real>(precision: Precision, shortfall: &str) {
            let steps = |inverse: S| Plan::new(Method::Subgradient, 1, inverse.inverse()).rounds;
            let shortfall = S::from_decimal(shortfall, precision).unwrap();
            for inverse in 2..200 {
                let square = (inverse * inverse) as f64;
                assert_eq!(steps(shortfall.int(inverse)), square);
                assert_eq!(steps(shortfall.int(inverse) - &shortfall), square - 1.0);
            }
        }
        check::<f64>(Precision::F64, "1e-12");
        check::<Float>(Precision::of_bits(256), "1e-60");
    }

    #[test]
    fn only_subgradient_descent_takes_an_accuracy_above_a_quarter() {
        assert_eq!(Method::ALL.map(|method| Plan::new(method, 3, 0.5).accuracy), [0.25, 0.25, 0.5]);
    }

    #[test]
    fn the_limit_on_time_falls_with_the_precision() {
        fn allows<S: Real>(precision: Precision, coordinates: f64) -> Result<()> {
            // 100 rounds, and 10 coordinates to a query.
            Plan::new(Method::Subgradient, 6, S::one(precision).ratio(1, 10)).check_time(coordinates / 1e3)
        }
        assert!(allows::<f64>(Precision::F64, 1e12).is_ok());
        let refusal = allows::<f64>(Precision::F64, 2e12).unwrap_err().to_string();
        assert!(refusal.contains("about 2.0e11 queries, and the limit is 1.0e11"), "{refusal}");
        for (bits, limit) in [(64, 1e10), (1024, 1.25e9)] {
            let allows = |coordinates| allows::<Float>(Precision::of_bits(bits), coordinates).is_ok();
            assert!(allows(0.999 * limit) && !allows(1.001 * limit), "{bits}");
        }
        assert!(Plan::new(Method::Smoothing, 1, 1e-320).check_time(f64::NAN).is_err());
    }
}
