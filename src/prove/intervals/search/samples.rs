//! Points that meet the hypotheses. The search tries a goal at them before it spends boxes on it.

use super::state::rules_out;
use crate::prove::intervals::kernel::{Goal, enclose};
use crate::prove::intervals::statement::Translation;
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::expression::FAST;
use crate::spec::point::Point;

/// A value for each variable and each unknown.
pub(crate) type Sample = Vec<Enclosure<f64>>;

/// Draws points of a claim's domain, and gives the samples of those that the second argument admits.
pub(crate) type Sampler = fn(&Claim, &dyn Fn(&Point) -> Option<Sample>) -> Vec<Sample>;

fn is_false(goal: &Goal, sample: &Sample) -> bool {
    match goal {
        Goal::Sign(sign) => rules_out(&enclose(&sign.term, sample), sign.strict),
        Goal::Integer(_) => false,
        Goal::And(a, b) => is_false(a, sample) || is_false(b, sample),
        Goal::Or(a, b) => is_false(a, sample) && is_false(b, sample),
    }
}

pub(crate) fn samples(
    claim: &Claim,
    translation: &Translation,
    hypotheses: &[Goal],
    draw: Sampler,
) -> Vec<Sample> {
    let admitted = |point: &Point| {
        let mut sample = point.variables(claim, &FAST);
        for unknown in &translation.unknowns {
            sample.push(unknown.enclose(&enclose(&unknown.argument, &sample)));
        }
        let defined = sample.iter().all(|value| !value.is_undefined());
        (defined && !hypotheses.iter().any(|goal| is_false(goal, &sample))).then_some(sample)
    };
    draw(claim, &admitted)
}
