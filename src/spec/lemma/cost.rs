//! What a case costs, found by a trial at the ends of the domain, so that a claim past the limits is refused at once.

use std::sync::Arc;

use super::concrete::Concrete;
use super::interpreter::{MOST_TERMS, MOST_WORK};
use super::{Class, Interpreter, Proposition, Stop};
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::claim::Domain;
use crate::spec::expression::{Arithmetic, Condition, Expr, FAST, Truth};

/// The most vectors of a frame.
const MOST_MEMBERS: f64 = 1000.0;
/// Stands in for an infinite end.
const FAR: f64 = 1e15;
/// What an operation on drawn vectors and functions costs, against one on numbers.
const OBJECT_FACTOR: u64 = 10;
/// The operations that the usual cases of one claim may take together, and the fewest cases.
const USUAL_WORK: u64 = 20_000_000;
const FEWEST_CASES: u64 = 50;

impl Claim {
    /// At most `cases`, and fewer where a case is dear.
    pub fn affordable(&self, cases: u64) -> u64 {
        cases.min((USUAL_WORK / self.cost.max(1)).max(FEWEST_CASES))
    }
}

/// The operations of the dearest corner that is tried, or why the claim is too large.
pub(crate) fn cost(claim: &Claim) -> Result<u64, String> {
    if claim.uses().is_none() && !claim.has_objects() {
        return Ok(0);
    }
    // One variable is at its least and the others at their greatest, or all are alike.
    let count = claim.domains.len();
    let corners = (0..count + 2).map(|low| corner(claim, |slot| slot == low || low == count));
    let most =
        corners.map(|slots| trial(claim, slots)).try_fold(0, |most, work| work.map(|work| work.max(most)))?;
    Ok(most * if claim.has_objects() { OBJECT_FACTOR } else { 1 })
}

fn corner(claim: &Claim, is_low: impl Fn(usize) -> bool) -> Vec<Enclosure<f64>> {
    let mut slots = Vec::new();
    for (slot, domain) in claim.domains.iter().enumerate() {
        let (sign, at) =
            (if is_low(slot) { -1.0 } else { 1.0 }, |it: &Expr| it.evaluate(&FAST, &slots).middle());
        let value = match domain {
            Domain::Range(range) => {
                let end = range.ends()[usize::from(!is_low(slot))].map_or(sign * FAR, at).clamp(-FAR, FAR);
                if range.integer { sign * (sign * end).floor() } else { end }
            }
            Domain::Values(values) => {
                sign * values.iter().map(|it| sign * at(&it.item)).fold(-FAR, f64::max).min(FAR)
            }
            Domain::Choices(_) | Domain::Objects(_) => 0.0,
        };
        slots.push(FAST.double(value));
    }
    slots
}

fn trial(claim: &Claim, variables: Vec<Enclosure<f64>>) -> Result<u64, String> {
    let mut objects = vec![None; variables.len()];
    claim.spaces().for_each(|(slot, space)| objects[slot] = Some(Arc::new(space.origin())));
    let mut interpreter = Interpreter::new(Concrete::new(&FAST, &objects, &variables), variables.clone());
    let mut too_long = false;
    for definition in &claim.lets {
        let value = interpreter.expression(&definition.item);
        too_long |= matches!(value, Err(Stop::TooLong));
        interpreter.slots.push(value.unwrap_or_else(|_| FAST.unknown()));
    }
    let slots = &interpreter.slots;
    let excludes = |it: &Condition| {
        it.decide(&mut |it| {
            it.relation.between(&it.left.evaluate(&FAST, slots), &it.right.evaluate(&FAST, slots))
        })
    };
    if claim.assume.iter().any(|hypothesis| excludes(&hypothesis.item) == Truth::False) {
        return Ok(0);
    }
    let frames = claim
        .spaces()
        .filter_map(|(_, it)| if let Class::Frame { count } = &it.class { Some(count) } else { None });
    if let Some(count) = frames.into_iter().find(|count| count.item.evaluate(&FAST, slots).lo > MOST_MEMBERS)
    {
        return Err(format!("`{}` can be past the limit of {MOST_MEMBERS} orthonormal vectors", count.text));
    }
    interpreter.slots.resize(claim.names.len(), FAST.unknown());
    for definition in &claim.derived {
        too_long |= matches!(interpreter.expression(&definition.item), Err(Stop::TooLong));
    }
    for condition in claim.assume.iter().chain(&claim.given).chain(&claim.conclusions) {
        too_long |= is_too_long(&interpreter.condition(&condition.item));
    }
    if !too_long {
        return Ok(interpreter.work);
    }
    let wholes = (0..variables.len()).filter(|&slot| match &claim.domains[slot] {
        Domain::Range(range) => range.integer,
        other => matches!(other, Domain::Values(_)),
    });
    let place: Vec<_> =
        wholes.map(|slot| format!("{} = {}", claim.names[slot], variables[slot].lo)).collect();
    let place = if place.is_empty() { String::new() } else { format!("at {} ", place.join(", ")) };
    Err(format!(
        "{place}this claim is past the limit of {MOST_TERMS} terms in a sum or a sequence, or of {MOST_WORK} operations in \
         an expression; give the indices smaller bounds"
    ))
}

fn is_too_long<N>(formula: &Proposition<N>) -> bool {
    match formula {
        Proposition::All(parts) | Proposition::Any(parts) => parts.iter().any(is_too_long),
        other => matches!(other, Proposition::Stopped(Stop::TooLong)),
    }
}
