//! Lemmas 25 and 27 to 34: ζ and ζ* at one θ.

use super::setting::{self, Setting};
use crate::experiments::{Experiment, Trial};
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::acceleration::{Probe, Segment, Smooth, Weight, newton, weight_of_step};
use crate::{Result, linalg};

pub(super) struct Zeta;

impl Experiment for Zeta {
    fn signature(&self) -> Signature {
        let summary = "An oracle's answer y and the exact answer y* at x̃ = (1 − θ)x⁽¹⁾ + θx⁽²⁾";
        setting::segment_inputs(setting::signature("zeta", summary))
            .real("position", "θ")
            .real("other", "a second θ, to compare the exact answers at the two")
            .optional()
            .measures("zeta", "ζ(θ)")
            .measures("exact_zeta", "ζ*(θ)")
            .measures("length", "s = ‖y − x̃‖")
            .measures("exact_length", "‖y* − x̃‖")
            .measures("weight", "ω(s)")
            .measures("displacement", "‖y − y*‖")
            .measures("gap", "g(y) − g*")
            .measures("distance", "‖y − x*‖")
            .measures("center_distance", "‖x̃ − x*‖")
            .measures("center_gap", "g(x̃) − g*")
            .measures("is_infinite", "1 if ζ(θ) = +∞")
            .measures("span", "‖x⁽²⁾ − x⁽¹⁾‖")
            .measures("speed", "‖d(y* − x̃)/dθ‖")
            .measures("slope", "d ln ζ*/dθ")
            .measures("other_zeta", "ζ* at the other θ")
            .measures("other_length", "‖y* − x̃‖ at the other θ")
            .measures("step_change", "the distance between the steps y* − x̃ at the two θ")
            .measures(
                "coupling_error",
                "the distance from x̃ to (a·x⁽¹⁾ + A·x⁽²⁾)/(A + a), where a² = λ(A + a)",
            )
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let setting = Setting::draw(trial)?;
        let (g, omega) = (&setting.objective, &setting.omega);
        let ([first, second], total) = (setting::ends(trial, g)?, trial.real("total_weight")?);
        let (segment, position) = (Segment::new(&first, &second, &total)?, trial.real("position")?);
        let probe = segment.probe(&mut setting.oracle(trial)?, omega, position.clone())?;
        let exact = segment.probe(&mut setting.exact(), omega, position)?;

        if trial.has("other") {
            let other = segment.probe(&mut setting.exact(), omega, trial.real("other")?)?;
            let [step, other_step] = [&exact, &other].map(|it| linalg::difference(&it.point, &it.center));
            trial.record("step_change", linalg::distance(&step, &other_step));
            trial.record("other_zeta", other.zeta());
            trial.record("other_length", other.length);
        }
        let span = linalg::difference(&second, &first);
        let (speed, slope) = derivatives(g, omega, &exact, &span);
        let weight = weight_of_step(&probe.step_size, &total);
        let share = weight.clone() / (weight + &total);
        let coupled = linalg::combine(&share, &first, &(Int(1) - &share), &second);
        trial.record_event("is_infinite", probe.zeta().is_positive() && !probe.zeta().is_finite());
        let readings = [
            ("zeta", probe.zeta()),
            ("exact_zeta", exact.zeta()),
            ("displacement", linalg::distance(&probe.point, &exact.point)),
            ("gap", g.value_at(&probe.point)),
            ("distance", g.distance(&probe.point)),
            ("center_distance", g.distance(&probe.center)),
            ("center_gap", g.value_at(&probe.center)),
            ("span", linalg::norm(&span)),
            ("speed", speed),
            ("slope", slope),
            ("coupling_error", linalg::distance(&coupled, &probe.center)),
            ("length", probe.length),
            ("exact_length", exact.length),
            ("weight", probe.weight),
        ];
        readings.into_iter().for_each(|(name, value)| trial.record(name, value));
        Ok(())
    }
}

/// ‖z′‖ and (ln ζ*)′ for z = y* − x̃. Differentiating ∇G(y*) = 0 gives ∇²G·z′ = −∇²g·(x⁽²⁾ − x⁽¹⁾).
fn derivatives<S: Real>(g: &impl Smooth<S>, omega: &impl Weight<S>, exact: &Probe<S>, span: &[S]) -> (S, S) {
    let (theta, step) = (&exact.position, linalg::difference(&exact.point, &exact.center));
    let hessian = g.hessian_at(&exact.point);
    let pull = linalg::scaled(&theta.int(-1), &newton::apply(&hessian, span));
    let velocity = newton::solve(newton::curvature(hessian, omega, &step), pull);
    let of_weight = omega.elasticity(&exact.length) * linalg::dot(&step, &velocity) / exact.length.squared();
    (linalg::norm(&velocity), of_weight - Int(2) / (Int(1) - theta) - Int(1) / theta)
}

#[cfg(test)]
mod tests {
    use super::super::objective::{Objective, Profile};
    use super::*;
    use crate::upper::acceleration::{ExactProximal, PowerLaw};

    #[test]
    fn the_derivatives_match_differences() {
        let g = Objective::new(Profile::Hyperbola, 2, 5.0, 1.0, vec![0.3, -0.2]);
        let omega = PowerLaw::new(2.0, 1.0, 1.5).unwrap();
        let segment = Segment::new(&[2.0, 1.0], &[-1.0, 3.0], &4.0).unwrap();
        let at = |theta| segment.probe(&mut ExactProximal::new(&g, &omega), &omega, theta).unwrap();
        let (speed, slope) = derivatives(&g, &omega, &at(0.4), &[-3.0, 2.0]);
        let (above, below) = (at(0.4 + 1e-6), at(0.4 - 1e-6));
        let step = |probe: &Probe<f64>| linalg::difference(&probe.point, &probe.center);
        assert!((linalg::distance(&step(&above), &step(&below)) / 2e-6 - speed).abs() < 1e-7);
        assert!(((above.zeta() / below.zeta()).ln() / 2e-6 - slope).abs() < 1e-7);
    }
}
