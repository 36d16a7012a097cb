//! Section 2.1 at N = 2: what one answer of Nemirovski's function, with γ = 0, says about the other vector.

use crate::experiments::{Experiment, Trial};
use crate::lower::{Shape, Shielded, frame};
use crate::scalar::Real;
use crate::spec::Signature;
use crate::{Error, Result, linalg};

const MOST_COORDINATES: f64 = 1e9;

pub(super) struct OneQuery;

impl Experiment for OneQuery {
    fn signature(&self) -> Signature {
        let summary =
            "With N = 2 and γ = 0, queries a fixed unit vector e, is told g, and puts out (e⊥ − g)/√2";
        Signature::new("one-query", summary)
            .count("dim", "d, at least 3")
            .count("games", "how many random functions to average over, at least 2")
            .measures("mean", "the mean of 𝒩 at the output")
            .measures("standard_error", "the standard error of that mean")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (dim, games, one) = (trial.size("dim")?, trial.count("games")?, S::one(trial.precision()));
        if games < 2 || dim as f64 * games as f64 > MOST_COORDINATES {
            return Err(Error::invalid(
                "the number of games",
                games,
                format!("from 2 to {MOST_COORDINATES:e}/d"),
            ));
        }
        // κ and δ play no part without the wall.
        let shape = Shape::new(one.clone(), one.ratio(1, 2), one.int(0))?.without_wall();
        let (mut sum, mut squares, weight) = (one.int(0), one.int(0), one.ratio(1, 2).sqrt());
        for _ in 0..games {
            let function = Shielded::random(shape.clone(), dim, 2, trial.stream())?;
            let mut query = linalg::zeros(dim, one.precision());
            query[0] = one.clone();
            let told = function.evaluate(&query)?.gradient;
            frame::orthonormalise(&[&told], &mut query);
            let value = function.evaluate(&linalg::combine(&weight, &query, &-weight.clone(), &told))?.value;
            squares.add_product(&value, &value);
            sum += value;
        }
        let count = one.int(games as i64);
        let mean = sum / &count;
        trial.record("standard_error", ((squares / &count - mean.squared()) / (count - one)).sqrt());
        trial.record("mean", mean);
        Ok(())
    }
}
