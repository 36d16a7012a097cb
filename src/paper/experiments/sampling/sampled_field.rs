//! Lemma 9: the error e(y) = v(y) − ∇g(y) of Algorithm 1's field, on the ball of radius ηr/4.
//!
//! The ball is small, so e is nearly affine on it and ‖e‖² nearly convex. The search therefore moves
//! to the point of the sphere that lies along the gradient (De)ᵀe. For an affine e that never lowers
//! ‖e‖, and converges like the power method. The result is a lower estimate of the maximum.

use super::fault::{self, Field};
use super::setting::{self, Setting};
use crate::experiments::{Experiment, Trial};
use crate::oracle::Oracle;
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::sampling::{SampledField, Sampling, VectorField};
use crate::{Error, Result, linalg};

/// The most starts of the search, and the most moves from each.
const MOST_EFFORT: u64 = 100;

pub(super) struct SampledFieldError;

impl Experiment for SampledFieldError {
    fn signature(&self) -> Signature {
        fault::input(setting::signature(
            "sampled-field",
            "Algorithm 1 around a centre c, against the true ∇g",
        ))
        .count("samples", "N")
        .real("eta", "the error parameter η")
        .real("ball", "the radius of the ball that is searched, as a multiple of ηr/4")
        .or("1")
        .real("sampling_factor", "a fault: the samples are drawn with this multiple of r")
        .or("1")
        .count("starts", "the ascents that search the ball: one from c, the others from its boundary")
        .or("3")
        .count("moves", "the moves of each ascent")
        .or("3")
        .measures("worst_error", "the greatest ‖v(y) − ∇g(y)‖ found in the ball")
        .measures("point_error", "that error at one point of its boundary, chosen before the samples")
        .measures("components", "how many components v(y) has")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (setting, precision) = (Setting::draw(trial)?, trial.precision());
        let (starts, moves, center) = (trial.count("starts")?, trial.count("moves")?, &setting.point);
        if starts.max(moves) > MOST_EFFORT {
            return Err(Error::invalid(
                "starts or moves",
                starts.max(moves),
                format!("at most {MOST_EFFORT}"),
            ));
        }
        let (eta, one) = (trial.real("eta")?, S::one(precision));
        let ball = trial.real("ball")? * &eta * &setting.radius / Int(4);
        let width = trial.real("sampling_factor")? * &setting.radius;
        let sampling = Sampling::new(trial.size("samples")?, width, eta)?;
        let toward =
            |direction: &[S]| linalg::combine(&one, center, &(&ball / linalg::norm(direction)), direction);
        let fixed = toward(&trial.stream().direction(center.len(), precision));
        let mut oracle = Oracle::new(&setting.function, one.clone())?;
        let field = SampledField::sample(&mut oracle, center, sampling, trial.stream())?;
        let field = Field::new(field, center, trial)?;

        let value = field.at(&fixed)?;
        let mut worst = linalg::distance(&value, &setting.truth(&fixed)?.gradient);
        trial.record_count("components", value.len() as u64);
        trial.record("point_error", worst.clone());
        if trial.wants("worst_error") {
            for start in 0..starts {
                let first = if start == 0 {
                    center.clone()
                } else {
                    toward(&trial.stream().direction(center.len(), precision))
                };
                worst = worst.greater(ascend(&setting, &field, first, moves, toward)?);
            }
            trial.record("worst_error", worst);
        }
        Ok(())
    }
}

/// The greatest error met in `moves` moves from `point`. `toward` maps a direction to the sphere.
fn ascend<S: Real>(
    setting: &Setting<S>,
    field: &Field<S>,
    mut point: Vec<S>,
    moves: u64,
    toward: impl Fn(&[S]) -> Vec<S>,
) -> Result<S> {
    let mut worst = setting.radius.int(0);
    for left in (0..=moves).rev() {
        let truth = setting.truth(&point)?;
        let error = linalg::difference(&field.at(&point)?, &truth.gradient);
        worst = worst.greater(linalg::norm(&error));
        if left == 0 {
            break;
        }
        // At the centre of a linear function the error is rounding alone, and points nowhere.
        let uphill = linalg::difference(&field.slope_along(&point, &error)?, &truth.hessian.times(&error));
        if !linalg::norm(&uphill).is_positive() {
            break;
        }
        point = toward(&uphill);
    }
    Ok(worst)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Stream;
    use crate::scalar::Precision;
    use crate::upper::smoothed::TestFunction;

    fn sampled(dim: usize) -> (Setting<f64>, Field<f64>, Stream) {
        let mut stream = Stream::new(3, "ascent", 0);
        let function = TestFunction::named("l1-norm", dim, &mut stream, Precision::F64).unwrap();
        let setting = Setting { function, radius: 2.0, point: vec![0.0; dim] };
        let mut oracle = Oracle::new(&setting.function, 1.0).unwrap();
        let sampling = Sampling::new(101, 2.0, 0.9).unwrap();
        let field = SampledField::sample(&mut oracle, &setting.point, sampling, &mut stream).unwrap();
        (setting, Field::Sound(field), stream)
    }

    #[test]
    fn the_jacobian_agrees_with_differences_where_the_taper_acts() {
        let (_, field, mut stream) = sampled(3);
        let [point, step, probe] = [(); 3].map(|()| stream.direction::<f64>(3, Precision::F64));
        let at =
            |by: f64| linalg::dot(&field.at(&linalg::combine(&1.3, &point, &by, &step)).unwrap(), &probe);
        let slope = linalg::dot(&field.slope_along(&linalg::scaled(&1.3, &point), &probe).unwrap(), &step);
        assert!(((at(1e-6) - at(-1e-6)) / 2e-6 - slope).abs() < 1e-8);
    }

    #[test]
    fn a_short_ascent_beats_a_thousand_random_points() {
        let (setting, field, mut stream) = sampled(24);
        let toward = |direction: &[f64]| linalg::scaled(&(0.45 / linalg::norm(direction)), direction);
        let found = ascend(&setting, &field, setting.point.clone(), 3, toward).unwrap();
        for _ in 0..1000 {
            let point = toward(&stream.direction(24, Precision::F64));
            assert!(ascend(&setting, &field, point, 0, toward).unwrap() < found);
        }
    }
}
