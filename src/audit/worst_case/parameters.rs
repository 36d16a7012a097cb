//! The values of a lemma's scalar variables at which its worst case is sought.

use rug::{Float, Rational};

use crate::audit::draw::{Aim, draw};
use crate::prove::worst_case::parameters;
use crate::scalar::decimal;
use crate::spec::Claim;
use crate::spec::claim::Domain;
use crate::spec::expression::{Arithmetic, FAST, Precise, Unary};
use crate::spec::point::{Coordinate, Point};

const PRECISE: Precise = Precise::at(512);

/// The variables that are numbers on which a claim depends. A dimension as such is not one.
pub(super) struct Parameters<'a> {
    claim: &'a Claim,
    is_parameter: Vec<bool>,
}

impl<'a> Parameters<'a> {
    pub fn of(claim: &'a Claim) -> Self {
        Self { claim, is_parameter: parameters(claim) }
    }

    pub fn slots(&self) -> impl Iterator<Item = usize> {
        (0..self.is_parameter.len()).filter(|&slot| self.is_parameter[slot])
    }

    pub fn agree(&self, first: &Point, second: &Point) -> bool {
        self.slots().all(|slot| first.0[slot] == second.0[slot])
    }

    /// Every combination of their values, unless there are more than `most`.
    pub fn all(&self, most: usize) -> Option<Vec<Point>> {
        let mut points = vec![Point::default()];
        for slot in 0..self.is_parameter.len() {
            let mut longer = Vec::new();
            for point in &points {
                let values = match self.is_parameter[slot] {
                    true => self.values(point, most.checked_sub(longer.len())?)?,
                    false => vec![self.nearest(point, 1)],
                };
                longer.extend(values.into_iter().map(|value| Point([&point.0[..], &[value]].concat())));
            }
            points = longer;
        }
        (points.len() <= most).then_some(points)
    }

    /// All the values of the variable that follows those in `earlier`.
    fn values(&self, earlier: &Point, most: usize) -> Option<Vec<Coordinate>> {
        match &self.claim.domains[earlier.0.len()] {
            Domain::Values(listed) => Some((0..listed.len()).map(Coordinate::Listed).collect()),
            Domain::Choices(words) => Some((0..words.len()).map(Coordinate::Listed).collect()),
            Domain::Range(range) if range.integer => {
                let [first, last] = self.whole_ends(earlier);
                let (first, last) = (first?, last?);
                let wholes = (first..=last).map(|whole| Rational::from(whole).into());
                (last.checked_sub(first)? < most as i64).then(|| wholes.collect())
            }
            Domain::Range(range) => {
                let [lower, upper] = range.ends();
                (lower? == upper?).then(|| vec![Coordinate::Lower])
            }
            Domain::Objects(_) => None,
        }
    }

    /// The least and the greatest whole number in the range that follows the variables in `earlier`.
    fn whole_ends(&self, earlier: &Point) -> [Option<i64>; 2] {
        let Domain::Range(range) = &self.claim.domains[earlier.0.len()] else { return [None; 2] };
        let (values, [lower, upper]) = (earlier.variables(self.claim, &PRECISE), range.ends());
        [(lower, Unary::Ceil), (upper, Unary::Floor)]
            .map(|(end, inward)| PRECISE.whole(&PRECISE.unary(inward, &end?.evaluate(&PRECISE, &values))))
    }

    /// A value of the variable that follows those in `earlier`: the least from `dimension` on, or else the greatest.
    fn nearest(&self, earlier: &Point, dimension: i64) -> Coordinate {
        match &self.claim.domains[earlier.0.len()] {
            Domain::Objects(space) => Coordinate::Object(space.origin().into()),
            Domain::Choices(_) => Coordinate::Listed(0),
            Domain::Values(listed) => {
                let values = earlier.variables(self.claim, &FAST);
                let rank = |at: &usize| {
                    let surplus = listed[*at].item.evaluate(&FAST, &values).middle() - dimension as f64;
                    (surplus < 0.0, surplus.abs().to_bits())
                };
                Coordinate::Listed((0..listed.len()).min_by_key(rank).unwrap_or(0))
            }
            Domain::Range(range) => match self.whole_ends(earlier) {
                [Some(first), Some(last)] if first > last && !range.integer => Coordinate::Lower,
                [first, last] => {
                    let whole = dimension.max(first.unwrap_or(i64::MIN)).min(last.unwrap_or(i64::MAX));
                    Rational::from(whole).into()
                }
            },
        }
    }

    /// The same parameters, with the other variables as near to `dimension` as they can be.
    pub fn in_dimension(&self, point: &Point, dimension: i64) -> Point {
        let mut moved = Point::default();
        for (coordinate, is_parameter) in point.0.iter().zip(&self.is_parameter) {
            moved.0.push(if *is_parameter { coordinate.clone() } else { self.nearest(&moved, dimension) });
        }
        moved
    }

    /// The greatest dimension that all the claim's objects can have at these parameters.
    pub fn greatest_dimension(&self, point: &Point) -> usize {
        let values = self.in_dimension(point, i32::MAX.into()).variables(self.claim, &FAST);
        let dimensions =
            self.claim.spaces().map(|(_, space)| space.dim.item.evaluate(&FAST, &values).hi as usize);
        dimensions.max().unwrap_or(0)
    }

    /// The point at these shares of the domains. Short decimals give proofs with short weights.
    pub fn at(&self, shares: &[f64], digits: usize) -> Point {
        let drawn = draw(self.claim, shares.iter().map(|share| Aim::Share(*share))).point;
        let mut point = Point::default();
        for (coordinate, domain) in drawn.0.into_iter().zip(&self.claim.domains) {
            let values = point.variables(self.claim, &FAST);
            let short = match (&coordinate, domain) {
                (Coordinate::Double(value), Domain::Range(range)) if !range.integer => {
                    let [lower, upper] = range.ends().map(|end| end.map(|end| end.evaluate(&FAST, &values)));
                    let text = decimal::format(&Float::with_val(53, *value), Some(digits));
                    decimal::parse(&text).ok().map(|short| match short.to_f64() {
                        near if lower.is_some_and(|end| near <= end.hi) => Coordinate::Lower,
                        near if upper.is_some_and(|end| near >= end.lo) => Coordinate::Upper,
                        _ => short.into(),
                    })
                }
                _ => None,
            };
            point.0.push(short.unwrap_or(coordinate));
        }
        self.in_dimension(&point, 1)
    }
}
