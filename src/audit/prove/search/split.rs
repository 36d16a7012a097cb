//! Where to cut a range.

use rug::{Float, Rational};

use super::{Scene, Trail};
use crate::audit::prove::kernel::{End, Range, Step, Term};
use crate::audit::prove::statement::{Kind, Unknown};
use crate::scalar::enclosure::{Bound, Enclosure};

/// A positive range whose ends differ by more than this factor is cut on a log scale.
const LOG_RATIO: u32 = 8;
/// The precision of an unknown whose argument is a constant, and the bits of it that are given away.
const FINE_BITS: u32 = 256;
const FINE_MARGIN: i32 = -200;
const COARSE_MARGIN: i32 = -30;

/// The middle of a range in doubles, on its scale.
pub(crate) fn middle(hull: &Enclosure<f64>, logarithmic: bool) -> f64 {
    let (lo, hi) = (hull.lo.max(f64::MIN), hull.hi.min(f64::MAX));
    let middle = if logarithmic && lo > 0.0 { lo.sqrt() * hi.sqrt() } else { lo / 2.0 + hi / 2.0 };
    middle.max(lo).min(hi)
}

pub(super) fn is_logarithmic(hull: &Enclosure<f64>) -> bool {
    hull.lo > 0.0 && hull.hi > hull.lo * f64::from(LOG_RATIO)
}

/// The fraction with the least denominator in [lo, hi].
fn simplest(lo: Rational, hi: Rational) -> Rational {
    let (mut lo, mut hi, mut wholes) = (lo, hi, Vec::new());
    while lo.clone().ceil() > hi {
        let whole = lo.clone().floor();
        (lo, hi) = ((hi - &whole).recip(), (lo - &whole).recip());
        wholes.push(whole);
    }
    wholes.into_iter().rev().fold(lo.ceil(), |tail, whole| whole + tail.recip())
}

/// Claims tend to be tight at simple numbers, and a tie can be settled only at the edge of a box.
pub(super) fn cut(range: &Range) -> Option<Rational> {
    let (lo, hi) = (range.value(End::Lower)?, range.value(End::Upper)?);
    let size =
        |value: &Rational| value.numer().significant_bits() as i32 - value.denom().significant_bits() as i32;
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
            Kind::WallDelta(function) => function.enclose(argument),
        }
    }
}

impl Scene {
    /// Cuts from each unknown's range what its argument rules out. Gives whether any changed.
    pub(super) fn shave(&mut self, trail: &mut Trail) -> bool {
        let mut moved = false;
        for unknown in self.unknowns.clone().iter() {
            let (value, margin) = if unknown.argument.variables() == 0 {
                (unknown.enclose(&self.context.enclose_finely(&unknown.argument, FINE_BITS)), FINE_MARGIN)
            } else {
                let value = unknown.enclose(&self.value(&unknown.argument, self.context.hulls()));
                (Enclosure::new(Float::with_val(53, value.lo), Float::with_val(53, value.hi)), COARSE_MARGIN)
            };
            for end in [End::Upper, End::Lower, End::Upper] {
                moved |= self.shave_end(trail, unknown.variable, end, &value, margin).is_some();
            }
        }
        moved
    }

    fn shave_end(
        &mut self,
        trail: &mut Trail,
        x: usize,
        end: End,
        value: &Enclosure<Float>,
        margin: i32,
    ) -> Option<()> {
        let range = self.context.range(x);
        let (lo, hi) = (range.value(End::Lower)?, range.value(End::Upper)?);
        let exact =
            |end: &Float| (end.get_exp().unwrap_or(0).unsigned_abs() < 1 << 12).then(|| end.to_rational())?;
        let (least, greatest) = (exact(&value.lo)?, exact(&value.hi)?);
        let room = |end: &Rational| {
            let near = end.clone().abs() << margin;
            let far = (Rational::from(&greatest - &least) / 64u32).min(end.clone().abs() / 64u32)
                + &near * Rational::from(2);
            (near, far)
        };
        let at = match (end, range.whole) {
            (End::Lower, true) => least.clone() - 1u32,
            (End::Upper, true) => greatest.clone(),
            (End::Lower, false) => simplest(&least - room(&least).1, &least - room(&least).0),
            (End::Upper, false) => simplest(&greatest + room(&greatest).0, &greatest + room(&greatest).1),
        };
        let gain = if end == End::Lower { Rational::from(&at - lo) } else { Rational::from(hi - &at) };
        let worth_it = range.whole
            || gain * 4u32 > Rational::from(hi - lo)
            || (end == End::Lower && at > lo.clone() * 2u32);
        if !(*lo <= at && at < *hi && worth_it) {
            return None;
        }
        let [below, above] = self.halves(x, &at);
        let (outside, inside) = if end == End::Lower { (below, above) } else { (above, below) };
        let mut facts = self.context.signs().filter(|(_, fact)| fact.term.mentions(x));
        let empty = facts.find_map(|(position, fact)| outside.excludes(position, fact))?;
        drop(facts);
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
