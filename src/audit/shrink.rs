//! Replacing a witness's values by simpler ones that still break the claim.

use rug::{Float, Rational};

use crate::scalar::decimal::power_of_ten;
use crate::spec::Claim;
use crate::spec::claim::{Domain, Range};
use crate::spec::expression::{Precise, Value};
use crate::spec::point::{Coordinate, Point};

const LEVEL: Precise = Precise::at(512);
/// Integers below this are simple already, and are only made smaller.
const SMALL: u32 = 100_000;
/// Enough digits to name a value inside any violation that the search can resolve.
const DIGITS: [i64; 14] = [1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 17, 24, 36, 60];

/// `breaks` is asked at most `attempts` times.
pub(super) fn shrink(
    claim: &Claim,
    point: &Point,
    attempts: usize,
    breaks: impl Fn(&Point) -> bool,
) -> Point {
    let mut shrinker = Shrinker { claim, point: point.clone(), attempts, breaks };
    // A second pass lets early variables use the room that later ones have made.
    for _ in 0..2 {
        let before = shrinker.point.clone();
        for (slot, domain) in claim.domains.iter().enumerate() {
            match (domain, &shrinker.point.0[slot]) {
                (Domain::Range(range), _) => shrinker.simplify(slot, range),
                (_, &Coordinate::Listed(now)) => {
                    _ = (0..now).any(|at| shrinker.accepts(slot, Coordinate::Listed(at)))
                }
                _ => {}
            }
        }
        if shrinker.point == before {
            break;
        }
    }
    shrinker.point
}

struct Shrinker<'a, F> {
    claim: &'a Claim,
    point: Point,
    attempts: usize,
    breaks: F,
}

impl<F: Fn(&Point) -> bool> Shrinker<'_, F> {
    fn accepts(&mut self, slot: usize, coordinate: Coordinate) -> bool {
        if self.attempts == 0 {
            return false;
        }
        self.attempts -= 1;
        let mut candidate = self.point.clone();
        candidate.0[slot] = coordinate;
        let broken = (self.breaks)(&candidate);
        if broken {
            self.point = candidate;
        }
        broken
    }

    fn simplify(&mut self, slot: usize, range: &Range) {
        let slots = self.point.variables(self.claim, &LEVEL);
        let rational = |value: &Value| match value {
            Value::Exact(exact) => Some(exact.clone()),
            Value::Enclosed(enclosure) => Some(enclosure.middle())
                .filter(|middle| middle.get_exp().unwrap_or(0).abs() < 1 << 17)?
                .to_rational(),
        };
        let [lo, hi] = range.ends().map(|end| rational(&end?.evaluate(&LEVEL, &slots)));
        let Some(mut now) = rational(&slots[slot]) else { return };
        // An infinite end is replaced by one that is further out than any simpler value.
        let far = (now.clone().abs() + 1u32) * 10u32;
        let (lo, hi) = (lo.unwrap_or_else(|| -far.clone()), hi.unwrap_or(far));
        let mut moves_to = |now: &Rational, value: &Rational| {
            value == now || (lo <= *value && *value <= hi && self.accepts(slot, value.clone().into()))
        };
        if [0, 1, -1].into_iter().any(|simple| moves_to(&now, &simple.into())) {
            return;
        }
        if range.integer {
            let mut holding = Rational::new().max(lo.clone().ceil()).min(hi.clone().floor());
            if moves_to(&now, &holding) {
                now = holding.clone();
            }
            while let Some(middle) = halfway(&holding, &now) {
                if moves_to(&now, &middle) { now = middle } else { holding = middle }
            }
            if now.clone().abs() < SMALL {
                return;
            }
        }
        let magnitude = Float::with_val(64, &now).abs().log10().floor().to_f64() as i64;
        let powers = [0, 1].map(|up| power_of_ten(magnitude + up) * now.clone().signum());
        let roundings = DIGITS.into_iter().flat_map(|digits| {
            let unit = power_of_ten(magnitude + 1 - digits);
            let scaled = now.clone() / &unit;
            [scaled.clone().floor() * &unit, scaled.ceil() * &unit]
        });
        let mut tried = Vec::new();
        for candidate in powers.into_iter().chain(roundings) {
            if !tried.contains(&candidate) && moves_to(&now, &candidate) {
                return;
            }
            tried.push(candidate);
        }
    }
}

/// An integer strictly between two: on a log scale while they are far apart, and none once large
/// ones are within a tenth of each other.
fn halfway(holding: &Rational, breaking: &Rational) -> Option<Rational> {
    let (distance, size) = ((breaking.clone() - holding).abs(), breaking.clone().abs());
    if distance <= 1 || (size >= SMALL && distance * 10u32 <= size) {
        return None;
    }
    let near = holding.clone().abs().max(1.into());
    if size > near.clone() * 16u32 {
        return Some(breaking.clone().signum() * (near * size).numer().clone().sqrt());
    }
    Some(((holding.clone() + breaking) / 2u32).floor())
}
