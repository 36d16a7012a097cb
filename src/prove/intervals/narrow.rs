//! Looking for a point that meets some conditions, however thin their set is. A box is cut again and again,
//! depth first, and the halves on which a condition is false are dropped.
//!
//! This only proposes points. The caller judges each.

use rug::{Float, Rational};

use super::cell::{dependent_bounds, slots, variables_of, whole};
use super::fractions::simplest;
use crate::random::Stream;
use crate::scalar::Precision;
use crate::scalar::enclosure::{Bound, Enclosure};
use crate::spec::Claim;
use crate::spec::claim::Domain;
use crate::spec::expression::{Comparison, Condition, FAST, Intervals, Relation, Truth};
use crate::spec::point::{Coordinate, Point};

const BITS: u32 = 512;
const PRECISION: Precision = Precision::of_bits(BITS);
const FINE: Intervals<Float> = Intervals::new(PRECISION);
/// Doubles are no use on a range whose ends agree to this many bits.
const TINY_BITS: i32 = 40;
/// Cuts stay within this binary exponent, so that a point can be written down.
const MOST_EXPONENT: u32 = 20_000;
/// A range whose ends differ by more than this factor is cut on a log scale.
const WIDE: u32 = 256;
/// The boxes that one search may look at, and the points that it may propose.
const MOST_BOXES: u32 = 1200;
const MOST_POINTS: u32 = 48;

type Range = Enclosure<Float>;

pub(crate) struct Narrowing<'a> {
    claim: &'a Claim,
    /// Each condition, with the variables that it reads.
    conditions: Vec<(Condition, Vec<usize>)>,
}

/// The number of leading bits that a range's ends share.
fn shared_bits(range: &Range) -> i32 {
    let exponents = range.abs().hi.get_exp().zip(range.width().get_exp());
    exponents.map_or(0, |(size, width)| size - width)
}

fn needs_mpfr(range: &Range) -> bool {
    let is_extreme = |end: &Float| end.get_exp().is_some_and(|exponent| exponent.abs() > 300);
    shared_bits(range) > TINY_BITS || is_extreme(&range.lo) || is_extreme(&range.hi)
}

/// Where to cut, so that every magnitude is reached in a few cuts.
fn middle(lo: &Float, hi: &Float) -> Float {
    let number = |value: u32| Float::with_val(BITS, value);
    if *lo < 0 {
        return if *hi > 0 { number(0) } else { -middle(&-hi.clone(), &-lo.clone()) };
    }
    match (lo.is_zero(), hi.is_infinite()) {
        (true, _) if *hi > WIDE => number(1),
        (true, _) if hi.clone() * WIDE < 1 => hi.clone().square(),
        (false, true) => lo.clone().square().max(&number(1)) * WIDE,
        (false, _) if *hi > lo.clone() * WIDE => Float::with_val(BITS, Float::with_val(8, lo * hi).sqrt()),
        _ => (lo.clone() + hi) >> 1,
    }
}

impl<'a> Narrowing<'a> {
    pub fn new(claim: &'a Claim, conditions: impl Iterator<Item = Condition>) -> Self {
        let with_variables = |condition| {
            let variables = variables_of(claim, &condition);
            (condition, variables)
        };
        Self { claim, conditions: conditions.chain(dependent_bounds(claim)).map(with_variables).collect() }
    }

    /// The first answer that `accept` gives for a point and the box around it. The search covers the boxes
    /// `within`, or else the whole domain. A variable that no condition reads keeps its value in `base`.
    pub fn find<T>(
        &self,
        within: Option<&[Vec<Enclosure<f64>>]>,
        base: &Point,
        stream: &mut Stream,
        mut accept: impl FnMut(Point, &[Range]) -> Option<T>,
    ) -> Option<T> {
        let finer = |ranges: &Vec<Enclosure<f64>>| ranges.iter().map(|it| it.converted(PRECISION)).collect();
        let starts =
            within.map_or_else(|| vec![whole(self.claim, &FINE)], |all| all.iter().map(finer).collect());
        let mut stack: Vec<_> =
            starts.into_iter().rev().map(|ranges| (vec![0; ranges.len()], ranges)).collect();
        let mut proposed = 0;
        for _ in 0..MOST_BOXES {
            let (cuts, ranges) = stack.pop().filter(|_| proposed < MOST_POINTS)?;
            let is_tiny = ranges.iter().any(needs_mpfr);
            let truths = self.truths(&ranges, is_tiny, false);
            if truths.iter().any(|truth| matches!(truth, Truth::False | Truth::Undefined)) {
                continue;
            }
            let open = self.conditions.iter().zip(truths).filter(|(_, truth)| *truth == Truth::Open);
            let open = open.flat_map(|((_, variables), _)| variables).copied();
            let halves =
                open.filter_map(|x| Some((x, self.halves(x, &ranges[x])?))).min_by_key(|(x, _)| cuts[*x]);
            let depth: u32 = cuts.iter().sum();
            // No random point meets an equation, so now and then the caller is left to solve those.
            let is_lenient = depth.is_multiple_of(4);
            let random = self.values(&ranges, |x, range| self.random(x, range, stream.uniform()));
            let plain = (halves.is_none() || (is_tiny && is_lenient)).then(|| {
                self.values(&ranges, |_, range| {
                    Some(simplest(range.lo.to_rational()?, range.hi.to_rational()?))
                })
            });
            for values in random.into_iter().chain(plain.flatten()) {
                let enclose = |(value, range): (&Option<Rational>, &Range)| {
                    value.as_ref().map_or_else(|| range.clone(), |it| Enclosure::of_rational(it, PRECISION))
                };
                let at: Vec<_> = values.iter().zip(&ranges).map(enclose).collect();
                if !self.truths(&at, is_tiny, is_lenient).contains(&Truth::False) {
                    proposed += 1;
                    if let Some(found) = accept(self.point(base, values), &ranges) {
                        return Some(found);
                    }
                }
            }
            if let Some((x, mut halves)) = halves {
                halves.rotate_left(stream.index(2));
                for half in halves {
                    let (mut cuts, mut ranges) = (cuts.clone(), ranges.clone());
                    (cuts[x], ranges[x]) = (cuts[x] + 1, half);
                    stack.push((cuts, ranges));
                }
            }
        }
        None
    }

    fn truths(&self, ranges: &[Range], is_tiny: bool, is_lenient: bool) -> Vec<Truth> {
        if is_tiny {
            return self.truths_in(&FINE, ranges, is_lenient);
        }
        let ranges: Vec<_> = ranges.iter().map(|range| range.converted(Precision::F64)).collect();
        self.truths_in(&FAST, &ranges, is_lenient)
    }

    fn truths_in<B: Bound>(
        &self,
        intervals: &Intervals<B>,
        ranges: &[Enclosure<B>],
        is_lenient: bool,
    ) -> Vec<Truth> {
        let slots = slots(self.claim, intervals, ranges);
        let mut compare = |Comparison { left, relation, right }: &Comparison| match relation {
            Relation::Equal if is_lenient => Truth::Open,
            _ => relation.between(&left.evaluate(intervals, &slots), &right.evaluate(intervals, &slots)),
        };
        self.conditions.iter().map(|(condition, _)| condition.decide(&mut compare)).collect()
    }

    fn is_whole(&self, x: usize) -> bool {
        !matches!(&self.claim.domains[x], Domain::Range(range) if !range.integer)
    }

    fn halves(&self, x: usize, range: &Range) -> Option<[Range; 2]> {
        let Range { lo, hi, .. } = range;
        let (at, is_whole) = (middle(lo, hi), self.is_whole(x));
        let at = if is_whole { at.floor() } else { at };
        let can_cut = at < *hi
            && (*lo < at || (is_whole && *lo == at))
            && at.get_exp().unwrap_or(0).unsigned_abs() < MOST_EXPONENT
            && shared_bits(range) < BITS as i32 - TINY_BITS;
        can_cut.then(|| {
            [Enclosure::new(lo.clone(), at.clone()), Enclosure::new(at + u8::from(is_whole), hi.clone())]
        })
    }

    /// The value at this share of a range, with few more digits than set it apart from the ends.
    fn random(&self, x: usize, range: &Range, share: f64) -> Option<Rational> {
        if !range.is_bounded() {
            return middle(&range.lo, &range.hi).floor().to_rational();
        }
        let value = (range.width() + u8::from(self.is_whole(x))) * share + &range.lo;
        if self.is_whole(x) {
            value.floor().to_rational()
        } else {
            Float::with_val((shared_bits(range) + TINY_BITS).max(53) as u32, value).to_rational()
        }
    }

    /// A value for each variable that some condition reads.
    fn values(
        &self,
        ranges: &[Range],
        mut choose: impl FnMut(usize, &Range) -> Option<Rational>,
    ) -> Option<Vec<Option<Rational>>> {
        let is_read = |x| self.conditions.iter().any(|(_, variables)| variables.contains(&x));
        let is_modest = |end: &Float| end.get_exp().unwrap_or(0).unsigned_abs() < MOST_EXPONENT;
        let value = |(x, range): (usize, &Range)| match is_read(x) {
            true if is_modest(&range.lo) && is_modest(&range.hi) => choose(x, range).map(Some),
            true => None,
            false => Some(None),
        };
        ranges.iter().enumerate().map(value).collect()
    }

    fn point(&self, base: &Point, values: Vec<Option<Rational>>) -> Point {
        let coordinate = |(x, value): (usize, Option<Rational>)| match (value, &self.claim.domains[x]) {
            (None, _) => base.0[x].clone(),
            (Some(value), Domain::Range(_)) => value.into(),
            (Some(position), _) => Coordinate::Listed(position.to_f64() as usize),
        };
        Point(values.into_iter().enumerate().map(coordinate).collect())
    }
}
