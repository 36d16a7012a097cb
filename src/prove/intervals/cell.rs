//! A claim on a box, which has a range for each variable: of its values, or of its positions in a list.

use crate::scalar::enclosure::{Bound, Enclosure};
use crate::spec::Claim;
use crate::spec::claim::Domain;
use crate::spec::expression::{Arithmetic, Condition, Expr, Intervals};

/// A box that holds the whole domain.
pub(super) fn whole<B: Bound>(claim: &Claim, intervals: &Intervals<B>) -> Vec<Enclosure<B>> {
    let mut ranges = Vec::new();
    let positions =
        |count: usize| Enclosure::new(intervals.double(0.0).lo, intervals.double((count - 1) as f64).hi);
    for domain in &claim.domains {
        let slots = variables(claim, intervals, &ranges);
        ranges.push(match domain {
            Domain::Range(range) => {
                let [lower, upper] = range.ends().map(|end| {
                    end.map_or_else(|| intervals.unknown(), |end| end.evaluate(intervals, &slots))
                });
                let (lo, hi) =
                    if range.integer { (lower.ceil().lo, upper.floor().hi) } else { (lower.lo, upper.hi) };
                Enclosure::new(lo.clone(), if hi >= lo { hi } else { lo })
            }
            Domain::Values(values) => positions(values.len()),
            Domain::Choices(_) | Domain::Objects(_) => positions(1),
        });
    }
    ranges
}

fn variables<B: Bound>(
    claim: &Claim,
    intervals: &Intervals<B>,
    ranges: &[Enclosure<B>],
) -> Vec<Enclosure<B>> {
    let mut slots = Vec::with_capacity(claim.names.len());
    for (domain, range) in claim.domains.iter().zip(ranges) {
        slots.push(match domain {
            Domain::Values(values) => {
                let listed = &values[range.lo.to_f64() as usize..=range.hi.to_f64() as usize];
                let each = listed.iter().map(|value| value.item.evaluate(intervals, &slots));
                let hull = each.reduce(|a, b| Enclosure { hi: a.max(&b).hi, ..a.min(&b) });
                hull.unwrap_or_else(|| intervals.unknown())
            }
            _ => range.clone(),
        });
    }
    slots
}

/// An enclosure of every name that needs no experiment.
pub(super) fn slots<B: Bound>(
    claim: &Claim,
    intervals: &Intervals<B>,
    ranges: &[Enclosure<B>],
) -> Vec<Enclosure<B>> {
    let mut slots = variables(claim, intervals, ranges);
    for definition in claim.lets.iter().chain(claim.derived.iter().filter(|_| claim.run.is_none())) {
        slots.push(definition.item.evaluate(intervals, &slots));
    }
    slots
}

/// The bounds that depend on other variables, which a box need not meet.
pub(super) fn dependent_bounds(claim: &Claim) -> Vec<Condition> {
    let sides = claim.domains.iter().enumerate().flat_map(|(x, domain)| match domain {
        Domain::Range(range) if !range.ends().into_iter().flatten().all(Expr::is_constant) => range.bounds(x),
        _ => [None, None],
    });
    sides.flatten().collect()
}

/// The variables that a condition reads, itself or through other names.
pub(crate) fn variables_of(claim: &Claim, condition: &Condition) -> Vec<usize> {
    let mut read = vec![false; claim.names.len()];
    condition.visit_slots(&mut |slot| read[slot] = true);
    let definitions: Vec<_> =
        claim.lets.iter().chain(claim.derived.iter().filter(|_| claim.run.is_none())).collect();
    for slot in (0..claim.domains.len() + definitions.len()).rev() {
        let parts = match claim.domains.get(slot) {
            _ if !read[slot] => &[][..],
            Some(Domain::Values(values)) => values,
            Some(_) => &[],
            None => std::slice::from_ref(definitions[slot - claim.domains.len()]),
        };
        parts.iter().for_each(|part| part.item.visit_slots(&mut |slot| read[slot] = true));
    }
    (0..claim.domains.len()).filter(|slot| read[*slot]).collect()
}
