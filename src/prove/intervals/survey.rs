//! Plain branch and bound over a whole claim, widest boxes first. It measures how much of the
//! domain an unfinished proof covers, and it closes in on violations that no sample would hit.

use std::collections::VecDeque;

use rug::Rational;

use super::cell::{dependent_bounds, slots, whole};
use super::fractions::simplest_points;
use super::search::middle;
use crate::scalar::Precision;
use crate::scalar::enclosure::{Defined, Enclosure};
use crate::spec::Claim;
use crate::spec::claim::Domain;
use crate::spec::expression::{Comparison, Condition, FAST, Truth};
use crate::spec::point::{Coordinate, Point};

const MOST_SUSPECTS: usize = 64;
const MOST_TINY: usize = 256;
/// A box is tiny once one of its variables has been cut this often.
const TINY_CUTS: u32 = 8;
/// At one depth in this many the variable that has been cut least is cut.
const TURN_OF_THE_WIDEST: u32 = 4;

/// A range for each variable: of its values, or of its positions in a list.
#[derive(Clone)]
struct Cell {
    ranges: Vec<Enclosure<f64>>,
    cuts: Vec<u32>,
    share: f64,
}

pub(crate) struct Survey {
    /// The share of the domain where the claim is established, or a hypothesis is false.
    pub covered: f64,
    pub boxes: u64,
    /// Points at which the claim seems false or undefined, then simple ones at which doubles cannot tell.
    pub suspects: Vec<Point>,
    /// The smallest boxes that are left open, for a look inside at a higher precision.
    pub tiny: Vec<Vec<Enclosure<f64>>>,
}

struct Surveyor<'a> {
    claim: &'a Claim,
    /// The bounds that depend on other variables.
    bounds: Vec<Condition>,
    conclusions: Vec<&'a Condition>,
}

/// `unproved` holds the positions of the conclusions that are still to be shown.
pub(crate) fn survey(claim: &Claim, unproved: &[usize], budget: u64) -> Survey {
    let conclusions = unproved.iter().map(|at| &claim.conclusions[*at].item).collect();
    let surveyor = Surveyor { claim, bounds: dependent_bounds(claim), conclusions };
    let mut survey = Survey { covered: 0.0, boxes: 0, suspects: Vec::new(), tiny: Vec::new() };
    let (mut queue, mut outside) = (VecDeque::from([surveyor.whole()]), 0.0);
    let mut uncut = Vec::new();
    while survey.boxes < budget
        && survey.suspects.len() < MOST_SUSPECTS
        && let Some(cell) = queue.pop_front()
    {
        survey.boxes += 1;
        let slots = surveyor.slots(&cell.ranges);
        if truth(&surveyor.bounds, &slots) == Truth::False {
            outside += cell.share;
        } else if surveyor.is_settled(&slots) {
            survey.covered += cell.share;
        } else {
            let centre = surveyor.centre(&cell);
            let at_centre = surveyor.slots(&centre);
            let excused = truth(surveyor.hypotheses(), &at_centre) == Truth::False;
            let fails = |truth| matches!(truth, Truth::False | Truth::Undefined);
            if !excused
                && centre.iter().all(Enclosure::is_bounded)
                && [truth(surveyor.hypotheses(), &at_centre), surveyor.conclusion(&at_centre)]
                    .into_iter()
                    .any(fails)
            {
                survey.suspects.push(point(claim, &centre.iter().map(|value| value.lo).collect::<Vec<_>>()));
            }
            survey.boxes += cell.ranges.len() as u64;
            match surveyor.split(&cell, &slots, &centre, excused) {
                Some(halves) => queue.extend(halves),
                None => uncut.push(cell),
            }
        }
    }
    let left_open = simplest_points(uncut.iter().chain(&queue).map(|cell| &cell.ranges[..]));
    survey.suspects.extend(left_open.filter_map(|values| surveyor.in_doubt(values)).take(MOST_SUSPECTS));
    let is_tiny = |cell: &&Cell| cell.cuts.iter().any(|cuts| *cuts >= TINY_CUTS);
    let tiny = uncut.iter().chain(queue.iter().filter(is_tiny)).take(MOST_TINY);
    survey.tiny = tiny.map(|cell| cell.ranges.clone()).collect();
    survey.covered = if outside < 1.0 { (survey.covered / (1.0 - outside)).min(1.0) } else { 0.0 };
    survey
}

/// The point with these values, where a listed variable's value is its position.
fn point(claim: &Claim, values: &[f64]) -> Point {
    let coordinate = |(domain, value): (&Domain, &f64)| match domain {
        Domain::Range(_) => Coordinate::Double(*value),
        _ => Coordinate::Listed(*value as usize),
    };
    Point(claim.domains.iter().zip(values).map(coordinate).collect())
}

fn sides(comparison: &Comparison, slots: &[Enclosure<f64>]) -> [Enclosure<f64>; 2] {
    [&comparison.left, &comparison.right].map(|side| side.evaluate(&FAST, slots))
}

fn compare(comparison: &Comparison, slots: &[Enclosure<f64>]) -> Truth {
    let [left, right] = sides(comparison, slots);
    comparison.relation.between(&left, &right)
}

fn truth<'a>(conditions: impl IntoIterator<Item = &'a Condition>, slots: &[Enclosure<f64>]) -> Truth {
    Truth::all(conditions.into_iter().map(|condition| condition.decide(&mut |it| compare(it, slots))))
}

impl Surveyor<'_> {
    fn whole(&self) -> Cell {
        Cell { ranges: whole(self.claim, &FAST), cuts: vec![0; self.claim.domains.len()], share: 1.0 }
    }

    fn slots(&self, ranges: &[Enclosure<f64>]) -> Vec<Enclosure<f64>> {
        slots(self.claim, &FAST, ranges)
    }

    fn hypotheses(&self) -> impl Iterator<Item = &Condition> {
        self.bounds
            .iter()
            .chain(self.claim.assume.iter().chain(&self.claim.given).map(|written| &written.item))
    }

    fn conclusion(&self, slots: &[Enclosure<f64>]) -> Truth {
        truth(self.conclusions.iter().copied(), slots)
    }

    fn is_settled(&self, slots: &[Enclosure<f64>]) -> bool {
        let mut defined = true;
        let hypotheses = Truth::all(self.hypotheses().map(|condition| {
            condition.decide(&mut |comparison| {
                let [left, right] = sides(comparison, slots);
                defined &= left.sub(&right).defined == Defined::Everywhere;
                comparison.relation.between(&left, &right)
            })
        }));
        hypotheses == Truth::False
            || ((defined || hypotheses == Truth::True) && self.conclusion(slots) == Truth::True)
    }

    /// The point with these exact values, unless doubles settle the claim there.
    fn in_doubt(&self, values: Vec<Rational>) -> Option<Point> {
        let ranges: Vec<_> = values.iter().map(|it| Enclosure::of_rational(it, Precision::F64)).collect();
        let coordinate = |(domain, value): (&Domain, Rational)| match domain {
            Domain::Range(_) => value.into(),
            _ => Coordinate::Listed(value.to_f64() as usize),
        };
        let point = || Point(self.claim.domains.iter().zip(values).map(coordinate).collect());
        (!self.is_settled(&self.slots(&ranges))).then(point)
    }

    /// Whether a variable takes whole values, and whether it is on a log scale.
    fn scale(&self, x: usize) -> (bool, bool) {
        match &self.claim.domains[x] {
            Domain::Range(range) => (range.integer, range.logarithmic),
            _ => (true, false),
        }
    }

    fn centre(&self, cell: &Cell) -> Vec<Enclosure<f64>> {
        let centre = |(x, range)| {
            let (whole, logarithmic) = self.scale(x);
            let value = middle(range, logarithmic);
            Enclosure::point(if whole { value.floor() } else { value })
        };
        cell.ranges.iter().enumerate().map(centre).collect()
    }

    /// Cuts the variable that does most to widen the first open comparison that matters at the centre.
    fn split(
        &self,
        cell: &Cell,
        slots: &[Enclosure<f64>],
        centre: &[Enclosure<f64>],
        excused: bool,
    ) -> Option<[Cell; 2]> {
        let at_centre = self.slots(centre);
        let mut open = None;
        let failing = self.hypotheses().filter(|it| excused && truth([*it], &at_centre) == Truth::False);
        for condition in failing.chain(self.conclusions.iter().copied()).chain(self.hypotheses()) {
            condition.decide(&mut |comparison| {
                let truth = compare(comparison, slots);
                if truth != Truth::True && truth != Truth::False {
                    open.get_or_insert_with(|| comparison.clone());
                }
                truth
            });
        }
        let widest = cell.cuts.iter().sum::<u32>() % TURN_OF_THE_WIDEST == TURN_OF_THE_WIDEST - 1;
        let width = |ranges: &[Enclosure<f64>]| {
            let [left, right] = open.as_ref().map(|comparison| sides(comparison, &self.slots(ranges)))?;
            Some(left.sub(&right)).filter(Enclosure::is_bounded).map(|difference| difference.width())
        };
        let before = width(&cell.ranges).unwrap_or(f64::INFINITY);
        let merit = |x: usize| {
            let mut ranges = cell.ranges.clone();
            ranges[x] = centre[x].clone();
            let after = width(&ranges).unwrap_or(f64::INFINITY);
            // Even on its turn, a variable that the comparison ignores is not worth a cut.
            (if widest && after < before { 0.0 } else { after }, cell.cuts[x], x)
        };
        let can_cut = |x: &usize| {
            centre[*x].lo < cell.ranges[*x].hi && (self.scale(*x).0 || cell.ranges[*x].lo < centre[*x].lo)
        };
        let (.., x) = (0..centre.len())
            .filter(can_cut)
            .map(merit)
            .min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)))?;
        Some(self.halves(cell, x, centre[x].lo))
    }

    fn halves(&self, cell: &Cell, x: usize, at: f64) -> [Cell; 2] {
        let ((whole, logarithmic), Enclosure { lo, hi, .. }) = (self.scale(x), &cell.ranges[x]);
        let step = f64::from(u8::from(whole));
        let place = |value: f64| if logarithmic && *lo > 0.0 { libm::log(value) } else { value / 2.0 };
        let below = (place(at + step) - place(*lo)) / (place(hi + step) - place(*lo));
        let below = if (0.0..=1.0).contains(&below) { below } else { 0.5 };
        // Past 2⁵³ a double and the next integer cannot be told apart, so the halves share an end.
        let next = if at.abs() < (1u64 << 53) as f64 { at + step } else { at };
        [(*lo, at, below), (next, *hi, 1.0 - below)].map(|(lo, hi, part)| {
            let mut half = Cell { share: cell.share * part, ..cell.clone() };
            (half.ranges[x], half.cuts[x]) = (Enclosure::new(lo, hi), cell.cuts[x] + 1);
            half
        })
    }
}
