//! Algorithm 3 on the smoothed function, with the practical line search, where L = R = 1.
//!
//! Each round probes one λ: it samples around the x̃ of that λ, and solves the proximal step on the
//! field. The step is taken if it meets Algorithm 3's condition ‖λv + y − x̃‖ ≤ σ‖y − x̃‖ + λδ.
//! Either way the next λ aims at ζ = 1, where ζ = λ·ω(‖y − x̃‖) varies like λᵖ⁺¹.
//!
//! The field's noise adds about Σa²/N to the potential of Theorem 14, whose budget is 1. So λ is
//! held down to keep each weight a below a fixed share of Nε, and the sum stays below that share.

use super::model_step::{ModelStep, Step};
use super::outcome::Report;
use super::{EXPONENT, Plan, Source, Stop};
use crate::scalar::Real;
use crate::upper::acceleration::Framework;
use crate::{Result, linalg};

/// How many times its expected rounds a run may take.
const PATIENCE: f64 = 100.0;
/// The noise may take one part in this many of the potential.
const NOISE_SHARE: i64 = 8;

pub(super) fn run<S: Real>(
    plan: &Plan<S>,
    source: &mut impl Source<S>,
    report: &mut Report<'_, S>,
) -> Result<(Vec<S>, Stop)> {
    let eps = &plan.accuracy;
    let samples = eps.int(plan.samples as i64);
    let heaviest = samples.clone() * eps / eps.int(NOISE_SHARE);
    let inner_radius = plan.smoothing_radius.clone().times_pow2(-1);
    // An error of half the field's noise costs the potential a quarter of what that noise does.
    let tolerance = samples.sqrt().inverse().times_pow2(-1);
    let mut solver = ModelStep::new(&plan.smoothing_radius, &inner_radius, tolerance.clone())?;
    let mut framework = Framework::<S>::new(plan.dim, eps.precision())?;
    let mut step_size = inner_radius.times_pow2(-1);
    for _ in 0..(PATIENCE * plan.rounds) as u64 {
        step_size = step_size.lesser(heaviest.squared() / (heaviest.clone() + framework.total_weight()));
        let coupling = framework.couple(step_size.clone())?;
        source.recenter(coupling.center())?;
        let step = solver.solve(source, plan.dim, &step_size);
        let accepted = meets_step_condition(&step, &step_size, &tolerance);
        if accepted {
            let mut point = coupling.center().to_vec();
            linalg::add_scaled(&mut point, &eps.int(1), &step.offset);
            framework.advance(&coupling, point, &step.gradient)?;
        }
        let done = framework.total_weight().clone() * eps;
        // A grows like the cube of the rounds.
        report.round(source.cost(), framework.y(), done.to_f64().cbrt());
        if done >= eps.int(1) {
            return Ok((framework.y().to_vec(), Stop::WeightReached));
        }
        step_size *= correction(&(step.weight * &step_size), accepted);
    }
    Ok((framework.y().to_vec(), Stop::RoundLimit))
}

/// Algorithm 3's condition on the field, with σ = 9/10.
fn meets_step_condition<S: Real>(step: &Step<S>, step_size: &S, tolerance: &S) -> bool {
    let mut residual = step.offset.clone();
    linalg::add_scaled(&mut residual, step_size, &step.gradient);
    linalg::norm(&residual)
        <= linalg::norm(&step.offset) * step_size.ratio(9, 10) + step_size.clone() * tolerance
}

/// The factor that would bring ζ to 1, within limits. A rejected λ always shrinks.
fn correction<S: Real>(zeta: &S, accepted: bool) -> S {
    let wanted = zeta.inverse().powf(&zeta.ratio(1, EXPONENT + 1));
    let most = if accepted { zeta.int(2) } else { zeta.ratio(1, 2) };
    wanted.lesser(most).greater(zeta.ratio(1, 4))
}
