//! One coordinate of a range: in doubles, or in MPFR where they do not resolve it, or else as a formula.

use rug::{Float, Integer, Rational};

use super::scale::position;
use crate::random::Stream;
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::claim::Range;
use crate::spec::expression::{Algebra, Arithmetic, Binary, Formula, Precise, Spelling, Unary, Value};
use crate::spec::point::{Coordinate, Point};

/// The bits of a value that its share decides. Those below are random.
const PLACED_BITS: i32 = 46;
/// Reals from here on always get random low digits, as doubles have too few after the point.
const LARGE: f64 = 1e6;
/// One smaller real in this many gets them, so that not every draw is a short binary fraction.
const TURN_OF_LOW_DIGITS: u64 = 8;
/// A prime, so that low digits end in no base that a claim is likely to use.
const DENOMINATOR: u32 = 1_000_000_007;
/// Doubles do not resolve a range that is narrower than this, relative to its ends.
const NARROW: f64 = 1e-6;
const BITS: u32 = 1024;
const MOST_EXPONENT: u32 = 31_000;

/// The range of the next variable of a point.
pub(super) struct Span<'a> {
    pub claim: &'a Claim,
    pub earlier: &'a Point,
    pub range: &'a Range,
    pub ends: [Option<Enclosure<f64>>; 2],
}

impl Span<'_> {
    pub fn coordinate(&self, share: f64) -> Coordinate {
        let corner =
            |end: &Enclosure<f64>, name| if end.is_point() { Coordinate::Double(end.lo) } else { name };
        match &self.ends {
            _ if self.range.integer => {}
            [Some(lower), _] if share <= 0.0 => return corner(lower, Coordinate::Lower),
            [_, Some(upper)] if share >= 1.0 => return corner(upper, Coordinate::Upper),
            [Some(lower), Some(upper)] if upper.hi <= lower.lo => return corner(lower, Coordinate::Lower),
            _ => {}
        }
        let drawn = self.in_doubles(share).or_else(|| self.in_mpfr(share)).or_else(|| self.as_formula(share));
        // The judge will find that the range is undefined, or that 0 is outside it.
        drawn.unwrap_or(Coordinate::Double(0.0))
    }

    fn in_doubles(&self, share: f64) -> Option<Coordinate> {
        let Range { integer, logarithmic, .. } = *self.range;
        let [lower, upper] = self.ends.clone();
        let [lower, upper] = if integer {
            [lower.map(|end| end.ceil()), upper.map(|end| end.floor())]
        } else {
            [lower, upper]
        };
        let known = |end: &Enclosure<f64>| match integer {
            true => end.is_point() && end.lo.abs() < 1e15,
            false => end.is_bounded() && end.width() <= 1e-9 * end.abs().lo,
        };
        if !lower.iter().chain(&upper).all(known) {
            return None;
        }
        let (lo, hi) = (lower.map(|end| end.hi), upper.map(|end| end.lo));
        let (least, greatest) = (lo.unwrap_or(f64::MIN), hi.unwrap_or(f64::MAX));
        let size = least.abs().max(greatest.abs());
        let resolved = match lo.and(hi) {
            _ if logarithmic && least < 1e-300 => false,
            Some(_) if !(integer && size < LARGE) => greatest - least > (NARROW * size).max(1e-290),
            _ => true,
        };
        let value = match (lo, hi) {
            (Some(lo), _) if share <= 0.0 => return Some(Coordinate::Double(lo)),
            (_, Some(hi)) if share >= 1.0 => return Some(Coordinate::Double(hi)),
            _ => position(lo, hi.map(|hi| hi + f64::from(u8::from(integer))), share, logarithmic, &1.0),
        };
        if !resolved || !value.is_finite() {
            return None;
        }
        let value = if integer { value.floor() } else { value }.min(greatest).max(least);
        let spacing = libm::frexp(value).1 - PLACED_BITS;
        let rough = if integer {
            spacing > 0
        } else {
            value.abs() >= LARGE || digits(share).bits().is_multiple_of(TURN_OF_LOW_DIGITS)
        };
        let finer =
            rough.then(|| self.with_low_digits(&Float::with_val(53, value), spacing, share)).flatten();
        Some(
            finer
                .filter(|it| least <= *it && *it <= greatest)
                .map_or(Coordinate::Double(value), Coordinate::from),
        )
    }

    /// The ends, rounded inwards if the range is of integers.
    fn ends_in<A: Arithmetic>(&self, arithmetic: &A) -> [Option<A::Value>; 2] {
        let slots = self.earlier.variables(self.claim, arithmetic);
        let [lower, upper] = self.range.ends();
        [(lower, Unary::Ceil), (upper, Unary::Floor)].map(|(end, rounding)| {
            let end = end?.evaluate(arithmetic, &slots);
            Some(if self.range.integer { arithmetic.unary(rounding, &end) } else { end })
        })
    }

    fn in_mpfr(&self, share: f64) -> Option<Coordinate> {
        let Range { integer, logarithmic, .. } = *self.range;
        let precise = Precise::at(BITS);
        let mut ends = self.ends_in(&precise);
        let is_known = |end: &Value| match end {
            Value::Exact(_) => true,
            Value::Enclosed(end) => !integer && end.is_bounded() && end.width() << (BITS / 2) <= end.abs().lo,
        };
        if !ends.iter().flatten().all(is_known) {
            let algebra = Algebra::new();
            ends = self.ends_in(&algebra).map(|end| Some(algebra.value(&end?, BITS / 2)));
        }
        let inner = |end: &Value, lower: bool| match end {
            Value::Exact(exact) => Some(exact.clone()).filter(Coordinate::is_short),
            Value::Enclosed(enclosure) if is_known(end) => {
                let end = if lower { &enclosure.hi } else { &enclosure.lo };
                (end.get_exp().unwrap_or(0).unsigned_abs() <= MOST_EXPONENT).then(|| end.to_rational())?
            }
            Value::Enclosed(_) => None,
        };
        let [lo, hi] =
            [0, 1].map(|at| ends[at].as_ref().map(|end| inner(end, at == 0).ok_or(())).transpose().ok());
        let (lo, hi) = (lo?, hi?);
        let top = hi.clone().map(|hi| hi + u8::from(integer));
        let width = lo.as_ref().zip(top.as_ref()).map(|(lo, top)| Float::with_val(64, top.clone() - lo));
        match (&lo, &hi, &width) {
            (.., Some(width)) if *width <= 0 && !integer => return None,
            (Some(lo), ..) if share <= 0.0 || width.as_ref().is_some_and(|width| *width <= 0) => {
                return Some(lo.clone().into());
            }
            (_, Some(hi), _) if share >= 1.0 => return Some(hi.clone().into()),
            _ => {}
        }
        let exponent = |value: &Float| value.get_exp().unwrap_or(0);
        let size = lo.iter().chain(&top).map(|end| exponent(&Float::with_val(64, end))).max().unwrap_or(0);
        let cancelled = width.as_ref().map_or(0, |width| (size - exponent(width)).max(0) as u32);
        let one = Float::with_val(128 + cancelled, 1);
        let [start, end] = [&lo, &top].map(|end| end.as_ref().map(|end| Float::with_val(one.prec(), end)));
        let value = position(start, end, share, logarithmic, &one);
        let value = if integer { value.floor() } else { value };
        let spacing = width.iter().chain([&value]).map(exponent).min()? - PLACED_BITS;
        let inside = |value: &Rational| {
            lo.as_ref().is_none_or(|lo| lo <= value) && hi.as_ref().is_none_or(|hi| value <= hi)
        };
        let finer = (spacing > 0 || !integer).then(|| self.with_low_digits(&value, spacing, share)).flatten();
        finer
            .filter(inside)
            .or_else(|| value.to_rational())
            .filter(Coordinate::is_short)
            .map(Coordinate::from)
    }

    /// For ends too long to write out, or too close for any precision to part.
    fn as_formula(&self, share: f64) -> Option<Coordinate> {
        let apply = |operation, x: &Option<Formula>, y: &Option<Formula>| Spelling.binary(operation, x, y);
        let outwards = || Spelling.double(position(Some(0.0), None, share.min(0.98), false, &1.0));
        let value = match self.ends_in(&Spelling) {
            [Some(end), _] if share <= 0.0 => end,
            [_, Some(end)] if share >= 1.0 => end,
            [Some(lo), Some(hi)] if self.range.logarithmic => apply(
                Binary::Mul,
                &lo,
                &apply(Binary::Pow, &apply(Binary::Div, &hi, &lo), &Spelling.double(share)),
            ),
            [Some(lo), Some(hi)] => apply(
                Binary::Add,
                &lo,
                &apply(Binary::Mul, &Spelling.double(share), &apply(Binary::Sub, &hi, &lo)),
            ),
            [Some(end), None] | [None, Some(end)] => {
                let step = apply(Binary::Mul, &outwards(), &Spelling.unary(Unary::Abs, &end));
                let step = apply(Binary::Add, &step, &outwards());
                apply(if self.range.upper.is_none() { Binary::Add } else { Binary::Sub }, &end, &step)
            }
            [None, None] => None,
        };
        let at_end =
            (share <= 0.0 && self.range.lower.is_some()) || (share >= 1.0 && self.range.upper.is_some());
        if self.range.integer && !at_end { Spelling.unary(Unary::Floor, &value) } else { value }
            .map(Coordinate::from)
    }

    /// Replaces what lies below 2^`spacing` by random digits, which go on past the point for a real.
    /// A round share keeps its round value.
    fn with_low_digits(&self, value: &Float, spacing: i32, share: f64) -> Option<Rational> {
        if (share * 1024.0).fract() == 0.0 || value.is_zero() {
            return None;
        }
        let (mut stream, count) = (digits(share), spacing.max(0) as u32);
        let words: Vec<u64> = (0..count.div_ceil(64)).map(|_| stream.bits()).collect();
        let mut low = Rational::from(Integer::from_digits(&words, rug::integer::Order::Lsf).keep_bits(count));
        if !self.range.integer {
            low += Rational::from((stream.bits() % u64::from(DENOMINATOR), DENOMINATOR)) << spacing.min(0);
        }
        Some(((value.to_rational()? >> spacing).floor() << spacing) + low)
    }
}

/// A draw is a function of its share alone, so that the search can come back to it.
fn digits(share: f64) -> Stream {
    Stream::new(share.to_bits(), "low digits", 0)
}
