//! Algorithm 3 on the smoothed function, with the practical line search, where L = R = 1.
//!
//! Each round probes one λ: it samples around the x̃ of that λ, and solves the proximal step on the
//! field. The step is taken if it meets Algorithm 3's condition ‖λv + y − x̃‖ ≤ σ‖y − x̃‖ + λδ.
//! Either way the next λ aims at ζ = 1, where ζ = λ·ω(‖y − x̃‖) varies like λᵖ⁺¹.
//!
//! The field's noise adds about Σa²/N to the potential of Theorem 14, whose budget is 1. So λ is
//! held down to keep each weight a below a fixed share of Nε, and the sum stays below that share.

use super::model_step::{ModelStep, Step};
use super::solution::Reporter;
use super::{EXPONENT, GradientSource, Plan, Stop};
use crate::scalar::{Int, Real};
use crate::upper::acceleration::Framework;
use crate::{Result, linalg};

/// How many times its expected rounds a run may take.
const PATIENCE: f64 = 100.0;
/// The noise may take one part in this many of the potential.
const NOISE_SHARE: i64 = 8;

pub(super) fn run<S: Real>(
    plan: &Plan<S>,
    source: &mut impl GradientSource<S>,
    reporter: &mut Reporter<'_, S>,
) -> Result<(Vec<S>, Stop)> {
    let eps = &plan.accuracy;
    let samples = eps.int(plan.samples as i64);
    let heaviest = Int(plan.samples as i64) * eps / Int(NOISE_SHARE);
    let inner_radius = &plan.smoothing_radius / Int(2);
    // An error of half the field's noise costs the potential a quarter of what that noise does.
    let tolerance = samples.sqrt().inverse() / Int(2);
    let mut solver = ModelStep::new(&plan.smoothing_radius, &inner_radius, tolerance.clone())?;
    let mut framework = Framework::<S>::new(plan.dim, eps.precision())?;
    let mut step_size = inner_radius / Int(2);
    // A field that rejects every λ would otherwise shrink it to 0.
    let least_step_size = eps.int(1).times_pow2(-200) * &step_size;
    for _ in 0..(PATIENCE * plan.rounds) as u64 {
        step_size = step_size.lesser(heaviest.squared() / (heaviest.clone() + framework.total_weight()));
        let coupling = framework.couple(step_size.clone())?;
        source.recenter(coupling.center())?;
        let step = solver.solve(source, plan.dim, &step_size);
        let accepted = meets_step_condition(&step, &step_size, &tolerance);
        if accepted {
            framework.advance(&coupling, linalg::sum(coupling.center(), &step.offset), &step.gradient)?;
        }
        let done = framework.total_weight().clone() * eps;
        // A grows like the cube of the rounds.
        reporter.round(source.cost(), framework.y(), done.to_f64().cbrt());
        if done >= eps.int(1) {
            return Ok((framework.y().to_vec(), Stop::WeightReached));
        }
        step_size *= correction(&(step.weight * &step_size), accepted);
        step_size.raise_to(&least_step_size);
    }
    Ok((framework.y().to_vec(), Stop::RoundLimit))
}

/// Algorithm 3's condition on the field, with σ = 9/10.
fn meets_step_condition<S: Real>(step: &Step<S>, step_size: &S, tolerance: &S) -> bool {
    let residual = linalg::combine(&step_size.int(1), &step.offset, step_size, &step.gradient);
    linalg::norm(&residual)
        <= linalg::norm(&step.offset) * step_size.ratio(9, 10) + step_size.clone() * tolerance
}

/// The factor that would bring ζ to 1, within limits. A rejected λ always shrinks.
fn correction<S: Real>(zeta: &S, accepted: bool) -> S {
    let wanted = zeta.inverse().powf(&zeta.ratio(1, EXPONENT + 1));
    let most = if accepted { zeta.int(2) } else { zeta.ratio(1, 2) };
    wanted.lesser(most).greater(zeta.ratio(1, 4))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::upper::Problem;
    use crate::upper::method::{ExactSource, Method, Options, Progress, solve};

    /// The point and the share done after each round, in one dimension.
    fn trace(eps: f64, field: impl Fn(f64) -> f64) -> (Vec<(f64, f64)>, Stop) {
        let (problem, mut rounds) =
            (Problem::max_affine(vec![vec![1.0]], vec![0.0], 1.0).unwrap(), Vec::new());
        let watch = |progress: &Progress<'_, f64>| rounds.push((progress.point()[0], progress.share_done()));
        let source = |plan: &Plan<f64>| ExactSource::new(plan, |_: &f64, y: &[f64]| vec![field(y[0])]);
        let stop = solve(&problem, &Options::new(eps), watch, source).unwrap().stop;
        (rounds, stop)
    }

    /// On a constant field the proximal step has a formula, so the run is a recurrence of numbers.
    #[test]
    fn a_run_on_a_constant_field_follows_its_recurrence() {
        let (eps, samples, inner) = (0.125f64, 256.0, 0.125f64 / 4.0);
        // The steep slope is held by ω, and the shallow one by the limit on each weight.
        for slope in [1.0f64, 0.1, 1e-4] {
            let (rounds, stop) = trace(eps, |_| slope);
            let (mut x, mut y, mut total, mut lambda) = (0.0, 0.0, 0f64, inner / 2.0);
            for (point, share) in rounds {
                assert!(total * eps < 1.0);
                let heaviest = samples * eps / 8.0;
                lambda = lambda.min(heaviest * heaviest / (heaviest + total));
                let length = (lambda * slope).min(inner * (slope / 4.0).powf(0.2));
                let accepted = lambda * slope - length <= 0.9 * length + lambda / 32.0;
                if accepted {
                    let a = (lambda + (lambda * lambda + 4.0 * lambda * total).sqrt()) / 2.0;
                    (x, y, total) = (x - a * slope, (total * y + a * x) / (total + a) - length, total + a);
                }
                assert!(
                    (point / y - 1.0).abs() < 1e-9 && (share - (total * eps).cbrt().min(1.0)).abs() < 1e-9
                );
                let zeta = lambda * 4.0 * length.powi(4) / inner.powi(5);
                lambda *= zeta.powf(-0.2).clamp(0.25, if accepted { 2.0 } else { 0.5 });
            }
            assert!(stop == Stop::WeightReached && total * eps >= 1.0);
        }
    }

    #[test]
    fn a_field_that_admits_no_step_ends_at_the_round_limit() {
        // At a jump that faces every step, no λ meets the step condition.
        let (rounds, stop) = trace(0.25, |y| if y < 0.0 { -1.0 } else { 1.0 });
        assert_eq!(stop, Stop::RoundLimit);
        assert_eq!(rounds.len(), (100.0 * Plan::new(Method::Parallel, 1, 0.25).rounds) as usize);
    }

    #[test]
    fn the_step_condition_has_a_relative_and_an_absolute_part() {
        // With λ = 4 and δ = 1/10, a step of −2 allows 4v − 2 up to 2.2 either way.
        for (slope, expected) in [(1.04, true), (1.06, false), (-0.04, true), (-0.06, false)] {
            let step = Step { offset: vec![-2.0], gradient: vec![slope], weight: 0.0 };
            assert_eq!(meets_step_condition(&step, &4.0, &0.1), expected, "{slope}");
        }
    }

    #[test]
    fn the_correction_is_a_fifth_root_within_limits() {
        for (zeta, accepted, expected) in
            [(243.0, true, 1.0 / 3.0), (0.0, true, 2.0), (1e9, true, 0.25), (1.0, false, 0.5)]
        {
            assert!((correction(&zeta, accepted) - expected).abs() < 1e-15, "{zeta}");
        }
    }
}
