//! From the unit cube to a claim's domain.
//!
//! Drawing only proposes points. The judge decides rigorously whether each is in the domain.

use rug::Float;

use crate::random::Stream;
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::claim::{Domain, Range};
use crate::spec::expression::{Arithmetic, FAST, Precise};
use crate::spec::point::{Coordinate, Point};

/// Up to here doubles hold every integer, and one more.
const EXACT_INTEGERS: f64 = (1u64 << 52) as f64;
/// Doubles do not resolve a range that is narrower than this, relative to its ends.
const NARROW: f64 = 1e-6;

/// Where to put one variable.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Aim {
    /// This share of the way through its domain, on its scale.
    Share(f64),
    /// At 0 if that is inside, or else at 1, or else in the middle.
    Simplest,
}

/// A point, and where it lies in the unit cube.
#[derive(Clone, Debug)]
pub(crate) struct Drawn {
    pub point: Point,
    pub shares: Vec<f64>,
}

/// The cases of a claim in order: its corners, its simplest point, then random draws.
pub(crate) struct Plan<'a> {
    claim: &'a Claim,
    corners: u64,
    all_corners: bool,
}

impl<'a> Plan<'a> {
    pub fn new(claim: &'a Claim, cases: u64) -> Self {
        let count = claim
            .domains
            .iter()
            .fold(1u64, |count, domain| count.saturating_mul(corner_count(domain) as u64));
        let room = (cases / 2).clamp(2, 1024);
        Self { claim, corners: count.min(room), all_corners: count <= room }
    }

    /// Whether the case is drawn uniformly, without favour to the edges.
    pub fn is_uniform(&self, index: u64) -> bool {
        index > self.corners && index % 2 == 1
    }

    pub fn case(&self, index: u64, stream: &mut Stream) -> Drawn {
        let mut digits = index as usize;
        let aim = |domain: &Domain| {
            let count = corner_count(domain);
            let corner = |at: usize| Aim::Share(at as f64 / (count - 1).max(1) as f64);
            match index {
                _ if self.is_uniform(index) => Aim::Share(stream.uniform()),
                _ if index > self.corners => edgy(stream),
                _ if index == self.corners => Aim::Simplest,
                _ if self.all_corners => {
                    let digit = digits % count;
                    digits /= count;
                    corner(digit)
                }
                0 | 1 => Aim::Share(index as f64),
                _ => corner(stream.index(count)),
            }
        };
        draw(self.claim, self.claim.domains.iter().map(aim))
    }
}

fn corner_count(domain: &Domain) -> usize {
    match domain {
        Domain::Range(_) => 2,
        Domain::Values(values) => values.len(),
        Domain::Choices(words) => words.len(),
    }
}

/// Favours faces and their neighbourhoods, where uniform draws never land.
fn edgy(stream: &mut Stream) -> Aim {
    let (kind, share) = (stream.index(16), stream.uniform());
    match kind {
        0 => Aim::Share(0.0),
        1 => Aim::Share(1.0),
        2 => Aim::Simplest,
        3 => Aim::Share((-40.0 * share).exp2()),
        4 => Aim::Share(1.0 - (-40.0 * share).exp2()),
        _ => Aim::Share(share),
    }
}

pub(crate) fn draw(claim: &Claim, aims: impl Iterator<Item = Aim>) -> Drawn {
    let count = claim.domains.len();
    let mut drawn = Drawn { point: Point(Vec::with_capacity(count)), shares: Vec::with_capacity(count) };
    let mut slots = Vec::with_capacity(count);
    for (domain, aim) in claim.domains.iter().zip(aims) {
        let (coordinate, share) = match (domain, aim) {
            (Domain::Range(range), _) if range.ends().contains(&None) => {
                let share = if let Aim::Share(share) = aim { share } else { 0.5 };
                (unbounded(range, &slots, share), share)
            }
            (Domain::Range(range), _) => {
                let ends = range
                    .ends()
                    .map(|end| end.map_or_else(|| FAST.unknown(), |end| end.evaluate(&FAST, &slots)));
                let share = if let Aim::Share(share) = aim { share } else { 0.5 };
                let simple = matches!(aim, Aim::Simplest).then(|| simplest(range, &ends)).flatten();
                simple.unwrap_or_else(|| {
                    (
                        in_doubles(range, &ends, share)
                            .unwrap_or_else(|| in_mpfr(claim, &drawn.point, range, share)),
                        share,
                    )
                })
            }
            (_, Aim::Simplest) => (Coordinate::Listed(0), 0.0),
            (_, Aim::Share(share)) => {
                let count = corner_count(domain);
                (Coordinate::Listed(((share * count as f64) as usize).min(count - 1)), share)
            }
        };
        slots.push(coordinate.value(domain, &FAST, &slots));
        drawn.point.0.push(coordinate);
        drawn.shares.push(share);
    }
    drawn
}

fn unbounded(range: &Range, slots: &[Enclosure<f64>], share: f64) -> Coordinate {
    let distance = |share: f64| libm::expm1(9.0 * share);
    let value = match range.ends().map(|end| end.map(|end| end.evaluate(&FAST, slots))) {
        [Some(lower), _] => lower.hi + distance(share),
        [_, Some(upper)] => upper.lo - distance(1.0 - share),
        _ => distance(share) - distance(1.0 - share),
    };
    Coordinate::Double(if range.integer { value.round() } else { value })
}

fn simplest(range: &Range, [lower, upper]: &[Enclosure<f64>; 2]) -> Option<(Coordinate, f64)> {
    let (lo, hi) = (lower.hi, upper.lo);
    let value = [0.0, 1.0].into_iter().find(|value| lo < *value && *value < hi)?;
    let share =
        if range.logarithmic && lo > 0.0 { lo.ln() / (lo.ln() - hi.ln()) } else { (value - lo) / (hi - lo) };
    Some((Coordinate::Double(value), share))
}

fn between(lo: f64, hi: f64, share: f64, logarithmic: bool) -> f64 {
    if logarithmic && lo > 0.0 {
        libm::exp(libm::log(lo) * (1.0 - share) + libm::log(hi) * share)
    } else {
        lo * (1.0 - share) + hi * share
    }
}

/// `None` when doubles cannot resolve the range.
fn in_doubles(range: &Range, [lower, upper]: &[Enclosure<f64>; 2], share: f64) -> Option<Coordinate> {
    if !lower.is_bounded() || !upper.is_bounded() {
        return None;
    }
    if range.integer {
        let (lo, hi) = (lower.hi.ceil(), upper.lo.floor());
        let certain =
            lo == lower.lo.ceil() && hi == upper.hi.floor() && lo.abs().max(hi.abs()) <= EXACT_INTEGERS;
        let inside = match share {
            ..=0.0 => lo,
            1.0.. => hi,
            _ => between(lo, hi + 1.0, share, range.logarithmic).floor(),
        };
        return certain.then(|| Coordinate::Double(inside.min(hi).max(lo)));
    }
    let (lo, hi) = (lower.hi, upper.lo);
    let corner = |end: &Enclosure<f64>, name| if end.is_point() { Coordinate::Double(end.lo) } else { name };
    if share <= 0.0 || upper.hi <= lower.lo {
        Some(corner(lower, Coordinate::Lower))
    } else if share >= 1.0 {
        Some(corner(upper, Coordinate::Upper))
    } else {
        let least = if range.logarithmic { lo } else { hi - lo };
        let resolved = hi - lo > NARROW * lo.abs().max(hi.abs()) && least > 1e-300;
        resolved.then(|| Coordinate::Double(between(lo, hi, share, range.logarithmic).clamp(lo, hi)))
    }
}

fn in_mpfr(claim: &Claim, earlier: &Point, range: &Range, share: f64) -> Coordinate {
    const MOST_EXPONENT: u32 = 1 << 17;
    let rung = Precise::at(1024);
    let slots = earlier.variables(claim, &rung);
    let [lower, upper] = range
        .ends()
        .map(|end| rung.enclose(&end.map_or_else(|| rung.unknown(), |end| end.evaluate(&rung, &slots))));
    let (mut lo, mut hi) = (lower.lo, upper.hi);
    if range.integer {
        (lo, hi) = (lo.ceil(), hi.floor());
    } else if share <= 0.0 || share >= 1.0 {
        return if share <= 0.0 { Coordinate::Lower } else { Coordinate::Upper };
    }
    let width = Float::with_val(rung.bits, &hi - &lo);
    let mut value = if share <= 0.0 || share >= 1.0 {
        if share <= 0.0 { lo } else { hi }
    } else if range.logarithmic && lo > 0 && width > lo {
        (Float::with_val(128, &hi / &lo).ln() * share).exp() * lo
    } else {
        width.clone() * share + lo
    };
    let exponent = |value: &Float| value.get_exp().unwrap_or(0);
    if range.integer {
        value.round_mut();
    } else if width.is_zero() || exponent(&value).saturating_sub(exponent(&width)) > 900 {
        return Coordinate::Lower;
    } else {
        value.set_prec(64 + exponent(&value).saturating_sub(exponent(&width)).max(0) as u32);
    }
    let exact = (exponent(&value).unsigned_abs() <= MOST_EXPONENT).then(|| value.to_rational()).flatten();
    exact.map_or(Coordinate::Double(0.0), Coordinate::from)
}
