//! The two methods that came before, in the units where L = R = 1.

use super::solution::{Cost, Reporter};
use super::{GradientSource, Plan, Stop};
use crate::oracle::Oracle;
use crate::scalar::Real;
use crate::upper::Problem;
use crate::upper::acceleration::Framework;
use crate::{Result, linalg};

/// T steps of length 1/√(T + 1). The mean of the T + 1 points is within 1/√(T + 1) of the minimum.
pub(super) fn subgradient<S: Real>(
    plan: &Plan<S>,
    problem: &Problem<S>,
    oracle: &mut Oracle<'_, S>,
    reporter: &mut Reporter<'_, S>,
) -> Result<(Vec<S>, Stop)> {
    let (steps, like) = (plan.rounds as i64, &plan.accuracy);
    let backwards = -like.int(steps + 1).sqrt().inverse();
    let [mut point, mut mean, mut query, mut gradient] =
        [(); 4].map(|()| linalg::zeros::<S>(plan.dim, like.precision()));
    let mut value = [like.int(0)];
    for step in 1..=steps {
        problem.write_point_from_units(&point, &mut query);
        oracle.open_round(1).answer(&query, &mut value, &mut gradient)?;
        let (kept, added) = (like.ratio(step, step + 1), like.ratio(1, step + 1));
        for ((entry, slope), average) in point.iter_mut().zip(&mut gradient).zip(&mut mean) {
            *slope /= problem.lipschitz();
            entry.add_product(&backwards, slope);
            *average *= &kept;
            average.add_product(&added, entry);
        }
        reporter.round(Cost { depth: oracle.depth(), work: oracle.work() }, &mean, step as f64 / plan.rounds);
    }
    Ok((mean, Stop::ScheduleComplete))
}

/// Accelerated gradient steps on g, with the mean of a round's gradients for ∇g (Duchi, Bartlett
/// and Wainwright, 2012).
///
/// g is √(2/π)/r-smooth, so with λ = r the expected gap is at most
/// √d·r + (1 + 5·Σa²/N)/(2A). The plan gives the three terms about 2/5, 2/5 and 1/5 of ε.
pub(super) fn smoothing<S: Real>(
    plan: &Plan<S>,
    source: &mut impl GradientSource<S>,
    reporter: &mut Reporter<'_, S>,
) -> Result<(Vec<S>, Stop)> {
    let (step_size, precision) = (&plan.smoothing_radius, plan.accuracy.precision());
    let mut framework = Framework::new(plan.dim, precision)?;
    let at_center = linalg::zeros(plan.dim, precision);
    for step in 1..=plan.rounds as u64 {
        let coupling = framework.couple(step_size.clone())?;
        source.recenter(coupling.center())?;
        let gradient = source.gradient(&at_center);
        let mut point = coupling.center().to_vec();
        linalg::sub_scaled(&mut point, step_size, &gradient);
        framework.advance(&coupling, point, &gradient)?;
        reporter.round(source.cost(), framework.y(), step as f64 / plan.rounds);
    }
    Ok((framework.y().to_vec(), Stop::ScheduleComplete))
}
