//! From the unit cube to a claim's domain.
//!
//! Drawing only proposes points. The judge decides rigorously whether each is in the domain.

mod range;
mod scale;

use range::Span;

use super::objects::furnish;
use crate::random::Stream;
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::claim::Domain;
use crate::spec::expression::FAST;
use crate::spec::point::{Coordinate, Point};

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
        let mut drawn = draw(self.claim, self.claim.domains.iter().map(aim));
        furnish(self.claim, &mut drawn.point, stream);
        drawn
    }
}

fn corner_count(domain: &Domain) -> usize {
    match domain {
        Domain::Range(_) => 2,
        Domain::Values(values) => values.len(),
        Domain::Choices(words) => words.len(),
        Domain::Objects(_) => 1,
    }
}

/// Favours faces and their neighbourhoods, where uniform draws never land.
fn edgy(stream: &mut Stream) -> Aim {
    let (kind, share) = (stream.index(16), stream.uniform());
    match kind {
        0 => Aim::Share(0.0),
        1 => Aim::Share(1.0),
        2 => Aim::Simplest,
        3 => Aim::Share(libm::exp2(-40.0 * share)),
        4 => Aim::Share(1.0 - libm::exp2(-40.0 * share)),
        _ => Aim::Share(share),
    }
}

pub(crate) fn draw(claim: &Claim, aims: impl Iterator<Item = Aim>) -> Drawn {
    let count = claim.domains.len();
    let mut drawn = Drawn { point: Point(Vec::with_capacity(count)), shares: Vec::with_capacity(count) };
    let mut slots = Vec::with_capacity(count);
    for (domain, aim) in claim.domains.iter().zip(aims) {
        let (coordinate, share) = match (domain, aim) {
            (Domain::Range(range), _) => {
                let ends = range.ends().map(|end| Some(end?.evaluate(&FAST, &slots)));
                let span = Span { claim, earlier: &drawn.point, range, ends };
                match aim {
                    Aim::Share(share) => (span.coordinate(share), share),
                    Aim::Simplest => simplest(&span).unwrap_or_else(|| (span.coordinate(0.5), 0.5)),
                }
            }
            (Domain::Objects(space), _) => (Coordinate::Object(space.origin().into()), 0.0),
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

fn simplest(span: &Span<'_>) -> Option<(Coordinate, f64)> {
    let [lower, upper] = &span.ends;
    let inside = |value: &f64| {
        lower.as_ref().is_none_or(|end| end.hi < *value) && upper.as_ref().is_none_or(|end| *value < end.lo)
    };
    let value = [0.0, 1.0].into_iter().find(inside)?;
    Some((Coordinate::Double(value), share_of(span, value)))
}

/// About the share at which a draw has this value.
fn share_of(span: &Span<'_>, value: f64) -> f64 {
    let [lo, hi] = span.ends.each_ref().map(|end| end.as_ref().map(Enclosure::middle));
    let halve = |(below, above): (f64, f64), _| match below.midpoint(above) {
        share if scale::position(lo, hi, share, span.range.logarithmic, &1.0) < value => (share, above),
        share => (below, share),
    };
    (0..f64::MANTISSA_DIGITS).fold((0.0, 1.0), halve).1
}

impl Drawn {
    /// A point that was not drawn from the unit cube.
    pub fn at(point: Point) -> Self {
        Self { point, shares: Vec::new() }
    }

    /// Another point, with about the shares at which it would be drawn.
    pub fn moved(mut self, claim: &Claim, point: Point) -> Self {
        let slots = point.variables(claim, &FAST);
        for slot in (0..slots.len()).filter(|slot| point.0[*slot] != self.point.0[*slot]) {
            self.shares[slot] = match (&claim.domains[slot], &point.0[slot]) {
                (Domain::Range(range), _) => {
                    let ends = range.ends().map(|end| Some(end?.evaluate(&FAST, &slots)));
                    share_of(&Span { claim, earlier: &point, range, ends }, slots[slot].middle())
                }
                (domain, Coordinate::Listed(at)) => (*at as f64 + 0.5) / corner_count(domain) as f64,
                _ => continue,
            };
        }
        Self { point, ..self }
    }
}
