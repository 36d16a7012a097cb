//! Lemma 18: Algorithm 3 with step sizes as small as λ·ω(‖y − x̃‖) ≥ ζ allows.

use super::framework::advance_badly;
use super::objective::{self, Objective};
use super::omega::{self, Omega};
use super::setting::iterations;
use crate::experiments::{Experiment, Trial};
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::acceleration::{
    AdversarialProximal, ExactProximal, Framework, PowerLaw, ProximalOracle, Smooth, Tactic, Weight, checks,
};
use crate::{Result, linalg};

/// Bisection leaves λ within a factor 2^(1/2^this) of a value that is too small.
const HALVINGS: usize = 4;
/// λ moves by factors of 2 until it is bracketed, at most this often in one iteration.
const MOST_DOUBLINGS: usize = 400;

pub(super) struct WeightGrowth;

impl Experiment for WeightGrowth {
    fn signature(&self) -> Signature {
        let summary = "Algorithm 3 with the worst gradient errors, and nearly the least λ allowed";
        omega::inputs(objective::signature("weight_growth", summary))
            .count("iterations", "the most iterations")
            .real("zeta", "the least λ·ω(‖y − x̃‖) allowed")
            .real("delta", "δ")
            .real("ceiling", "the run ends before A would pass this")
            .real("sigma", "σ, which is spent with δ on the longest step y; without it, y is exact")
            .optional()
            .measures("gap", "g(y_k) − g*")
            .measures("steps", "k, the iterations that were completed")
            .measures("total_weight", "A_k")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (g, omega) = (Objective::draw(trial)?, Omega::read(trial)?);
        let (zeta, error, ceiling) = (trial.real("zeta")?, trial.real("delta")?, trial.real("ceiling")?);
        checks::positive("zeta", &zeta)?;
        checks::at_least("delta", &error, 0)?;
        let mut framework = Framework::new(g.dim(), trial.precision())?;
        // The factor keeps λ·ω from landing on ζ exactly, where rounding would choose.
        let mut guess = zeta.ratio(1001, 1000) * &zeta / omega.at(&trial.real("optimum")?);
        let sigma = trial.has("sigma").then(|| trial.real("sigma")).transpose()?;
        let stream = trial.stream().fork();
        let step_from = |center: &[S], step_size: &S| {
            let constant = PowerLaw::new(step_size.inverse(), zeta.int(1), zeta.int(0))?;
            match (&sigma, g.as_chain()) {
                (Some(sigma), _) => {
                    AdversarialProximal::new(&g, constant, sigma.clone(), error.clone(), stream.clone())?
                        .answer(center, Tactic::Outward)
                }
                (None, Some(chain)) => Ok(chain.resolvent(step_size.inverse()).at(center)),
                (None, None) => ExactProximal::new(&g, constant).proximal_step(center),
            }
        };
        for _ in 0..iterations(trial)? {
            let attempt = |step_size: &S| -> Result<_> {
                let coupling = framework.couple(step_size.clone())?;
                let point = step_from(coupling.center(), step_size)?;
                let allowed = omega.at(&linalg::distance(&point, coupling.center())) * step_size >= zeta;
                Ok(allowed.then_some((coupling, point)))
            };
            let Some((coupling, point)) = least_allowed(guess, &ceiling, attempt)? else { break };
            if coupling.weight().clone() + framework.total_weight() > ceiling {
                break;
            }
            advance_badly(&mut framework, &g, &coupling, point, &error)?;
            guess = coupling.step_size().clone();
        }
        trial.record("gap", g.value_at(framework.y()));
        trial.record_count("steps", framework.iterations());
        trial.record("total_weight", framework.total_weight().clone());
        Ok(())
    }
}

/// What `attempt` gives at a λ just above one where it gives nothing, if there is one up to `ceiling`.
fn least_allowed<S: Real, T>(
    mut step_size: S,
    ceiling: &S,
    attempt: impl Fn(&S) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let (mut too_small, mut allowed, mut halvings) = (None::<S>, None, 0);
    for _ in 0..MOST_DOUBLINGS + HALVINGS {
        match attempt(&step_size)? {
            Some(found) => allowed = Some((step_size.clone(), found)),
            None if step_size > *ceiling => break,
            None => too_small = Some(step_size.clone()),
        }
        step_size = match (&too_small, &allowed) {
            (Some(_), Some(_)) if halvings == HALVINGS => break,
            (Some(low), Some((high, _))) => {
                halvings += 1;
                (low.clone() * high).sqrt()
            }
            (_, None) => step_size * Int(2),
            (None, _) => step_size / Int(2),
        };
    }
    Ok(allowed.map(|(_, found)| found))
}
