//! Theorems 19 and 35: one run of Algorithm 4 with its printed τ.

use super::adversaries::{Aim, Planning};
use super::setting::{self, Setting};
use crate::Result;
use crate::experiments::{Experiment, Trial};
use crate::scalar::Real;
use crate::spec::Signature;
use crate::upper::acceleration::{Segment, Smooth, Termination, line_search};

pub(super) struct LineSearch;

impl Experiment for LineSearch {
    fn signature(&self) -> Signature {
        let summary = "Algorithm 4, which ends with a bracket [ℓ, u] and returns a y";
        setting::search_inputs(setting::segment_inputs(setting::signature("line_search", summary)))
            .choice("aim", &["none", "high", "low"], "in place of `oracle`, an adversary that follows the bisection, and makes ζ(ℓ) great or ζ(u) small")
            .or("none")
            .measures("is_minimizer", "1 if y is returned as an approximate minimiser, and 0 if as a step")
            .measures("calls", "the calls of the proximal oracle")
            .measures("resolution", "τ")
            .measures("zeta", "ζ at the returned point")
            .measures("pull", "ω(s)·s there, where s = ‖y − x̃‖")
            .measures("residual", "‖∇g(y) + ω(s)(y − x̃)‖")
            .measures("gap", "g(y) − g*")
            .measures("lower", "ℓ")
            .measures("upper", "u")
            .measures("upper_zeta", "ζ at u")
            .measures("upper_pull", "ω(s)·s at u")
            .measures("upper_exact_length", "‖y* − x̃‖ at u, for the exact answer y*")
            .measures("exact_ratio", "ζ*(ℓ)/ζ*(u)")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let setting = Setting::draw(trial)?;
        let (g, omega, parameters) = (&setting.objective, &setting.omega, setting::parameters(trial)?);
        let ([first, second], total) = (setting::ends(trial, g)?, trial.real("total_weight")?);
        let segment = Segment::new(&first, &second, &total)?;
        let mut oracle = match trial.choice("aim")? {
            "none" => setting.oracle(trial)?,
            word => {
                let (aim, stream) =
                    (if word == "high" { Aim::High } else { Aim::Low }, trial.stream().fork());
                Box::new(Planning::new(setting.adversary(trial, stream)?, omega, total.clone(), aim))
            }
        };
        let search = line_search(&mut oracle, omega, &parameters, &segment)?;
        let (answer, [lower, upper]) = (search.answer(), search.bracket());

        trial.record_event("is_minimizer", search.outcome() == Termination::Minimizer);
        trial.record_count("calls", search.probes().len() as u64);
        trial.record("resolution", parameters.resolution(omega, &total));
        trial.record("zeta", answer.zeta());
        trial.record("pull", answer.pull());
        trial.record("residual", setting.residual(&answer.center, &answer.point));
        trial.record("gap", g.value_at(&answer.point));
        trial.record("lower", lower.position.clone());
        trial.record("upper", upper.position.clone());
        trial.record("upper_zeta", upper.zeta());
        trial.record("upper_pull", upper.pull());
        if trial.wants("exact_ratio") || trial.wants("upper_exact_length") {
            let mut exact = setting.exact();
            let at_lower = segment.probe(&mut exact, omega, lower.position.clone())?;
            let at_upper = segment.probe(&mut exact, omega, upper.position.clone())?;
            trial.record("exact_ratio", at_lower.zeta() / at_upper.zeta());
            trial.record("upper_exact_length", at_upper.length);
        }
        Ok(())
    }
}
