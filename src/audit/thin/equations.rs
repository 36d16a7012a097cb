//! Equations among the hypotheses, each solved for one of its variables.

use super::isolate::{join, solution, substituted};
use crate::random::Stream;
use crate::spec::Claim;
use crate::spec::claim::Domain;
use crate::spec::expression::{Binary, Comparison, Condition, Expr, FAST, Relation, Spelling};
use crate::spec::point::{Coordinate, Point};

/// How often the variables, the signs of roots and the parts of an `or` are chosen.
const CHOICES: u64 = 24;
/// The ways that are tried at one point.
const WAYS_AT_A_POINT: usize = 4;

/// Variables with their formulas. Each formula reads only free variables and those that follow it.
type Elimination = Vec<(usize, Expr)>;

/// Some ways to solve the equations. Together they reach parts of the solutions that one alone would miss.
pub(in crate::audit) struct Equations<'a> {
    claim: &'a Claim,
    ways: Vec<Elimination>,
}

/// The difference of the sides of each equation in a condition.
fn gather(condition: &Condition, stream: &mut Stream, differences: &mut Vec<Expr>) {
    match condition {
        Condition::Compare(Comparison { left, relation: Relation::Equal, right }) => {
            differences.push(join(left.clone(), Binary::Sub, right.clone()));
        }
        Condition::All(parts) => parts.iter().for_each(|part| gather(part, stream, differences)),
        Condition::Any(parts) if !parts.is_empty() => {
            gather(&parts[stream.index(parts.len())], stream, differences);
        }
        _ => {}
    }
}

fn eliminate(claim: &Claim, differences: &[Expr], stream: &mut Stream) -> Elimination {
    let mut steps = Elimination::new();
    for difference in differences {
        let meaning = |slot: usize| match slot.checked_sub(claim.domains.len()) {
            Some(at) => claim.lets.get(at).map(|definition| &definition.item),
            None => steps.iter().find(|(x, _)| *x == slot).map(|(_, formula)| formula),
        };
        let Some(difference) = substituted(difference, &meaning) else { continue };
        let negative = stream.index(2) == 1;
        let ranges = claim.domains.iter().enumerate().filter_map(|(x, domain)| match domain {
            Domain::Range(range) => Some((range.integer, stream.bits(), x)),
            _ => None,
        });
        // A formula's value is seldom whole, so the reals come first.
        let mut order: Vec<_> = ranges.collect();
        order.sort_unstable();
        steps.extend(order.into_iter().find_map(|(.., x)| Some((x, solution(&difference, x, negative)?))));
    }
    steps
}

impl<'a> Equations<'a> {
    /// Those under `assume`, and `more`.
    pub fn new(claim: &'a Claim, more: Option<&Condition>) -> Self {
        let mut ways = Vec::new();
        for choice in 0..CHOICES {
            let (stream, mut differences) = (&mut Stream::new(0, "equations", choice), Vec::new());
            let conditions = claim.assume.iter().map(|hypothesis| &hypothesis.item).chain(more);
            conditions.for_each(|condition| gather(condition, stream, &mut differences));
            let way = eliminate(claim, &differences, stream);
            if !way.is_empty() && !ways.contains(&way) {
                ways.push(way);
            }
        }
        Self { claim, ways }
    }

    /// Solutions that share their free variables with `point`. `key` chooses which way is tried first.
    pub fn solutions(&self, point: &Point, key: u64) -> impl Iterator<Item = Point> {
        let first = Stream::new(0, "way", key).index(self.ways.len().max(1));
        let ways = self.ways.iter().cycle().skip(first).take(self.ways.len().min(WAYS_AT_A_POINT));
        ways.filter_map(move |way| {
            way.iter().rev().try_fold(point.clone(), |point, step| self.solve(point, step))
        })
    }

    fn solve(&self, mut point: Point, (x, formula): &(usize, Expr)) -> Option<Point> {
        let Domain::Range(range) = &self.claim.domains[*x] else { return None };
        // Most values that are outside the range are seen to be so in doubles, which cost far less.
        let slots = point.variables(self.claim, &FAST);
        let value = formula.evaluate(&FAST, &slots);
        let [lower, upper] = range
            .ends()
            .map(|end| end.filter(|end| end.is_constant()).map(|end| end.evaluate(&FAST, &slots)));
        if value.is_undefined()
            || lower.is_some_and(|end| value.hi < end.lo)
            || upper.is_some_and(|end| end.hi < value.lo)
            || (range.integer && value.hi.floor() < value.lo)
        {
            return None;
        }
        let exact = formula.evaluate(&Spelling, &point.variables(self.claim, &Spelling))?;
        let is_fit = !range.integer || exact.rational().is_some_and(|it| it.is_integer());
        point.0[*x] = Coordinate::from(exact);
        is_fit.then_some(point)
    }
}
