//! Where to cut a range.

use rug::{Float, Rational};

use super::facts::solved;
use super::{ProofState, Trail};
use crate::prove::intervals::fractions::simplest;
use crate::prove::intervals::kernel::{End, Range, Sign, Step, Term};
use crate::prove::intervals::statement::{Kind, Unknown};
use crate::scalar::Precision;
use crate::scalar::enclosure::{Bound, Enclosure};

/// A positive range whose ends differ by more than this factor is cut on a log scale.
const LOG_RATIO: u32 = 8;
/// The precision of an unknown whose argument is a constant, and the bits of it that are given away.
const FINE_BITS: u32 = 256;
const FINE_MARGIN: i32 = -200;
const COARSE_MARGIN: i32 = -30;
/// A bound with a binary exponent past this is too long to be an end of a range.
const MOST_EXPONENT: u32 = 1 << 12;

/// A range that starts beyond 2 to this power and has no end is not cut.
const FURTHEST_CUT_BITS: i32 = 200;

/// The middle of a range in doubles, on its scale.
pub(crate) fn middle(hull: &Enclosure<f64>, logarithmic: bool) -> f64 {
    let (lo, hi) = (hull.lo.max(f64::MIN), hull.hi.min(f64::MAX));
    let middle = if logarithmic && lo > 0.0 { lo.sqrt() * hi.sqrt() } else { lo / 2.0 + hi / 2.0 };
    middle.max(lo).min(hi)
}

pub(super) fn is_logarithmic(hull: &Enclosure<f64>) -> bool {
    hull.lo > 0.0 && hull.hi > hull.lo * f64::from(LOG_RATIO)
}

/// The binary logarithm of a fraction's size, to within 1.
fn size(value: &Rational) -> i32 {
    value.numer().significant_bits() as i32 - value.denom().significant_bits() as i32
}

/// Where to cut a range that goes up from `lo` for ever: at 0, at 1, and then near the square of `lo`.
fn further(lo: &Rational) -> Option<Rational> {
    match [0, 1].into_iter().find(|simple| lo < simple) {
        Some(simple) => Some(simple.into()),
        None => (size(lo) < FURTHEST_CUT_BITS).then(|| Rational::from(1) << (2 * size(lo) + 2)),
    }
}

/// Claims tend to be tight at simple numbers, and a tie can be settled only at the edge of a box.
pub(super) fn cut(range: &Range) -> Option<Rational> {
    let (lo, hi) = match End::BOTH.map(|end| range.value(end)) {
        [Some(lo), Some(hi)] => (lo, hi),
        [Some(lo), None] => return further(lo),
        [None, Some(hi)] => return further(&-hi.clone()).map(|at| -at),
        [None, None] => return Some(Rational::new()),
    };
    let point = match [0, 1].into_iter().find(|simple| lo < simple && simple < hi) {
        Some(simple) => simple.into(),
        None if *lo > 0 && *hi > Rational::from(lo * LOG_RATIO) => {
            Rational::from(1) << ((size(lo) + size(hi)) / 2)
        }
        None => {
            let third = Rational::from(hi - lo) / 3;
            simplest(Rational::from(lo + &third), hi - third)
        }
    };
    let point = if range.whole { point.floor() } else { point };
    (point < *hi && (range.whole || *lo < point)).then_some(point)
}

impl Unknown {
    pub(crate) fn enclose<B: Bound>(&self, argument: &Enclosure<B>) -> Enclosure<B> {
        match &self.kind {
            Kind::Floor => argument.floor(),
            Kind::Ceil => argument.ceil(),
            Kind::Inverse(function) => function.enclose(argument),
        }
    }
}

impl ProofState {
    /// Cuts from each unknown's range what its argument rules out. Gives whether any changed.
    pub(super) fn shave_unknowns(&mut self, trail: &mut Trail) -> bool {
        let mut moved = false;
        for unknown in self.unknowns.clone().iter() {
            let rough = unknown.enclose(&self.value(&unknown.argument, self.context.hulls()));
            let mut values = vec![(rough.converted(Precision::of_bits(f64::MANTISSA_DIGITS)), COARSE_MARGIN)];
            if unknown.argument.variables() == 0 {
                let argument = self.context.enclose_finely(&unknown.argument, FINE_BITS);
                values.push((unknown.enclose(&argument), FINE_MARGIN));
            }
            for (value, margin) in values {
                // Cutting one end can make a cut at the other worth while.
                for end in [End::Upper, End::Lower, End::Upper] {
                    moved |= self.shave(trail, unknown.variable, end, &value, margin).is_some();
                }
            }
        }
        moved
    }

    /// Cuts from the ranges what this fact rules out, if it is a bound on a variable.
    pub(super) fn shave_by(&mut self, trail: &mut Trail, fact: &Sign) {
        for (x, end, bound) in solved(fact) {
            let value = self.value(bound, self.context.hulls());
            self.shave(
                trail,
                x,
                end,
                &value.converted(Precision::of_bits(f64::MANTISSA_DIGITS)),
                COARSE_MARGIN,
            );
        }
    }

    /// Moves an end of the range of `x` to just outside `value`, if that gains much and a fact rules out the rest.
    fn shave(
        &mut self,
        trail: &mut Trail,
        x: usize,
        end: End,
        value: &Enclosure<Float>,
        margin: i32,
    ) -> Option<()> {
        let range = self.context.range(x);
        let (lo, hi) = (range.value(End::Lower)?, range.value(End::Upper)?);
        let gains = |at: &Rational| {
            let gain = if end == End::Lower {
                Rational::from(at - lo) + u32::from(range.whole)
            } else {
                Rational::from(hi - at)
            };
            let on_log_scale = end == End::Lower && *lo > 0 && *at > Rational::from(lo * 2u32);
            lo <= at && at < hi && (gain * 4u32 > Rational::from(hi - lo) || on_log_scale)
        };
        let bound = if end == End::Lower { &value.lo } else { &value.hi };
        let bound =
            (bound.get_exp().unwrap_or(0).unsigned_abs() < MOST_EXPONENT).then(|| bound.to_rational())??;
        let at = match end {
            End::Lower if range.whole => bound.ceil() - 1u32,
            End::Upper if range.whole => bound.floor(),
            _ if !gains(&bound) => return None,
            _ => just_outside(bound, end, value, margin)?,
        };
        if !gains(&at) {
            return None;
        }
        let [below, above] = self.halves(x, &at);
        let (outside, inside) = if end == End::Lower { (below, above) } else { (above, below) };
        let empty = (self.context.signs().filter(|(_, fact)| fact.term.mentions(x)))
            .find_map(|(position, fact)| outside.excludes(position, fact))?;
        let at = Term::number(at);
        *self = inside;
        *trail = std::mem::take(trail).then(move |rest| {
            let parts = if end == End::Lower { [empty.clone(), rest] } else { [rest, empty.clone()] };
            Step::Split(x, at.clone(), Step::parts(parts))
        });
        Some(())
    }

    pub(super) fn halves(&self, x: usize, at: &Rational) -> [Self; 2] {
        [(End::Upper, false), (End::Lower, true)]
            .map(|(end, strict)| self.with(self.context.narrowed(x, end, strict, at)))
    }
}

/// A short fraction beyond this end of `value`, by at least 2^`margin` of its size.
fn just_outside(bound: Rational, end: End, value: &Enclosure<Float>, margin: i32) -> Option<Rational> {
    let size = bound.clone().abs();
    let width = value.width().min(&Float::with_val(value.lo.prec(), &size)).to_rational()?;
    let near = size << margin;
    let far = width / 64u32 + &near + &near;
    Some(if end == End::Lower {
        simplest(&bound - far, bound - near)
    } else {
        simplest(&bound + near, bound + far)
    })
}
