//! A witness in the least dimension, with the simplest entries.

use rug::Rational;

use super::{furnish, nudged, objects};
use crate::audit::judge::{Care, Judge, Status};
use crate::audit::level::Tie;
use crate::audit::margin::Objective;
use crate::random::Stream;
use crate::scalar::decimal::power_of_ten;
use crate::spec::claim::Domain;
use crate::spec::expression::{FAST, Literal};
use crate::spec::lemma::{Convex, Object, Runs};
use crate::spec::point::{Coordinate, Point};

/// A witness is sought afresh in each dimension up to this one, with this many draws and as many moves.
const SMALL_DIMENSION: u32 = 4;
const FRESH_TRIES: u64 = 300;
const DIGITS: [i64; 8] = [1, 2, 3, 4, 6, 8, 11, 14];

impl Judge<'_> {
    /// `numbers` shrinks the other variables, given a test of whether a point breaks the claim.
    pub(crate) fn shrink_objects(
        &self,
        witness: &Point,
        attempts: usize,
        breaks: impl Fn(&Point) -> bool,
        numbers: impl Fn(&Point, &dyn Fn(&Point) -> bool) -> Point,
    ) -> Point {
        if !self.claim.has_objects() {
            return numbers(witness, &breaks);
        }
        let smaller = |point: &Point| self.cut(&numbers(point, &|point| breaks(&self.cut(point))));
        let mut point = smaller(witness);
        if self.claim.run.is_none() {
            point = self.in_fewer_dimensions(&point).unwrap_or(point);
        }
        // A smooth function through given points is known only near them, so those stay as they are.
        let is_rigid =
            |it: &Object| matches!(it, Object::Function(Convex::Pieces(it)) if it.smooth.is_some());
        if objects(&mut point).any(|(_, it)| is_rigid(it)) {
            return point;
        }
        let mut simplifier = Simplifier { point, attempts, breaks: &breaks };
        for _ in 0..2 {
            simplifier.objects();
            simplifier.point = smaller(&simplifier.point);
        }
        simplifier.point
    }

    /// The point with its objects cut off at their dimensions.
    fn cut(&self, point: &Point) -> Point {
        let (slots, mut cut) = (point.variables(self.claim, &FAST), point.clone());
        for ((_, object), (_, space)) in objects(&mut cut).zip(self.claim.spaces()) {
            let dim = space.dim.item.evaluate(&FAST, &slots).hi as u64;
            object.parts().0.into_iter().for_each(|vector| vector.truncate(dim));
            if let Object::Function(Convex::Huber(huber)) = object {
                huber.ridges.truncate(dim as usize);
            }
        }
        cut
    }

    /// Cutting coordinates off seldom keeps a violation that a rotation would, so this looks for another.
    fn in_fewer_dimensions(&self, witness: &Point) -> Option<Point> {
        let is_dimension = |slot| self.claim.spaces().any(|(_, space)| space.dim.item.reads(|it| it == slot));
        let is_whole =
            |slot: usize| matches!(&self.claim.domains[slot], Domain::Range(range) if range.integer);
        let slot = (0..witness.0.len()).find(|slot| is_dimension(*slot) && is_whole(*slot))?;
        let now = witness.variables(self.claim, &FAST)[slot].lo;
        (1..=SMALL_DIMENSION).take_while(|dim| f64::from(*dim) < now).find_map(|dim| {
            let mut stream = Stream::new(self.audit.settings.seed, "dimension", dim.into());
            let (mut best, mut least) = (witness.clone(), f64::INFINITY);
            best.0[slot] = Coordinate::Double(dim.into());
            let tries = self.claim.affordable(FRESH_TRIES);
            for turn in 0..2 * tries {
                let mut point = best.clone();
                if turn < tries {
                    furnish(self.claim, &mut point, &mut stream);
                } else {
                    point = nudged(&point, libm::exp2(-8.0 * stream.uniform()), &mut stream);
                }
                let judgement = self.case(&point, 0, Care::Usual);
                let score = judgement
                    .margins
                    .iter()
                    .map(|it| it.score(Objective::Ratio))
                    .fold(f64::INFINITY, f64::min);
                match judgement.status {
                    Status::Broken(_) => return Some(point),
                    Status::Met { tie: Tie::None } if score < least && score > 0.0 => {
                        (best, least) = (point, score)
                    }
                    _ => {}
                }
            }
            None
        })
    }
}

struct Simplifier<'a, F> {
    point: Point,
    attempts: usize,
    breaks: &'a F,
}

impl<F: Fn(&Point) -> bool> Simplifier<'_, F> {
    /// Whether the point is, or now becomes, what `edit` makes of it.
    fn accepts(&mut self, edit: impl FnOnce(&mut Point)) -> bool {
        let mut candidate = self.point.clone();
        edit(&mut candidate);
        if candidate != self.point && self.attempts > 0 {
            self.attempts -= 1;
            if (self.breaks)(&candidate) {
                self.point = candidate.clone();
            }
        }
        candidate == self.point
    }

    fn objects(&mut self) {
        for at in (0..parts(&mut self.point, None)).rev() {
            self.accepts(|point| _ = parts(point, Some(at)));
        }
        // Whole vectors first: a claim often depends only on their directions, or on their ratios.
        self.accepts(|point| normalise(&mut vectors(point)));
        for at in 0..vectors(&mut self.point).len() {
            let signs = |it: &mut Runs<Literal>| *it = it.map(|entry| entry.exact.clone().signum().into());
            _ = self.accepts(|point| vectors(point)[at].0.clear())
                || self.accepts(|point| *vectors(point)[at] = Runs(vec![(1, Rational::from(1).into())]))
                || self.accepts(|point| {
                    vectors(point)[at].0.iter_mut().for_each(|run| run.1 = Rational::from(1).into())
                })
                || self.accepts(|point| signs(vectors(point)[at]))
                || self.accepts(|point| normalise(&mut vectors(point)[at..=at]));
        }
        // Equal entries change together, or one of them would take up the room of a whole dimension.
        self.tidy();
        for at in 0..numbers(&mut self.point).len() {
            let now = numbers(&mut self.point)[at].clone();
            _ = simpler(&now).any(|value| self.accepts(|point| *numbers(point)[at] = value.into()));
        }
        self.tidy();
    }

    fn tidy(&mut self) {
        vectors(&mut self.point).into_iter().for_each(|vector| *vector = vector.tidied());
    }
}

fn vectors(point: &mut Point) -> Vec<&mut Runs<Literal>> {
    objects(point).flat_map(|(_, object)| object.parts().0).collect()
}

fn numbers(point: &mut Point) -> Vec<&mut Literal> {
    let each = objects(point).map(|(_, object)| object.parts());
    each.flat_map(|(vectors, own)| {
        vectors.into_iter().flat_map(|it| &mut it.0).map(|run| &mut run.1).chain(own)
    })
    .collect()
}

/// Divides by the greatest entry.
fn normalise(vectors: &mut [&mut Runs<Literal>]) {
    let greatest = vectors.iter().flat_map(|it| &it.0).map(|(_, entry)| entry.exact.clone().abs()).max();
    if let Some(greatest) = greatest.filter(|it| *it > 0) {
        vectors.iter_mut().for_each(|it| **it = it.map(|entry| (entry.exact.clone() / &greatest).into()));
    }
}

/// Counts the parts that objects can do without, and drops the one at `dropped`.
fn parts(point: &mut Point, dropped: Option<usize>) -> usize {
    let mut count = 0;
    let mut keeps = || {
        count += 1;
        dropped != Some(count - 1)
    };
    for (_, object) in objects(point) {
        match object {
            Object::Vector { norm, .. } => _ = norm.take_if(|_| !keeps()),
            Object::Frame(normals) => normals.retain(|_| keeps()),
            Object::Function(Convex::LogSumExp(it)) => it.slopes.retain(|_| keeps()),
            Object::Function(Convex::Pieces(it)) => it.pieces.retain(|_| keeps()),
            Object::Function(Convex::Huber(it)) => {
                it.ridges.retain_mut(|ridge| {
                    let kept = keeps();
                    _ = [&mut ridge.least, &mut ridge.greatest].map(|end| end.take_if(|_| !keeps()));
                    kept
                });
                it.reflections.retain(|_| keeps());
            }
        }
    }
    count
}

/// 0, 1 and −1, then the number rounded both ways to more and more digits.
fn simpler(now: &Literal) -> impl Iterator<Item = Rational> {
    let magnitude = libm::log10(now.fast.middle().abs()).floor().clamp(-400.0, 400.0) as i64;
    let roundings = DIGITS.into_iter().flat_map(move |digits| {
        let unit = power_of_ten(magnitude + 1 - digits);
        let scaled = now.exact.clone() / &unit;
        let (below, above) = (scaled.clone().floor() * &unit, scaled.ceil() * &unit);
        if now.exact < 0 { [above, below] } else { [below, above] }
    });
    [0, 1, -1].into_iter().map(Rational::from).chain(roundings)
}
