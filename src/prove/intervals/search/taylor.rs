//! Choosing Taylor forms, for goals whose sides cancel to many digits or touch to a high order.

use rug::{Float, Rational};

use super::ProofState;
use super::monotone::Slopes;
use crate::prove::intervals::kernel::{
    End, Expansion, Form, Function, Operator, Sign, Step, Term, enclose_at, is_smooth,
};
use crate::scalar::Precision;
use crate::scalar::enclosure::{Defined, Enclosure};

const PRECISIONS: [u32; 2] = [128, 512];
/// How many bits of the goal's value a precision must leave.
const CERTAIN_BITS: u32 = 24;
/// Sides that touch part at a power a little above their degree.
const SPARE_ORDER: usize = 3;
const ORDERS: std::ops::RangeInclusive<usize> = 8..=64;
/// How many derivatives may be taken to get past values that are 0 only by algebra.
const MOST_DERIVATIVES: u32 = 16;

/// The degree in `x`, counting a function as its argument and a quotient as a product.
fn degree(term: &Term, x: usize) -> usize {
    match term.form() {
        _ if !term.mentions(x) => 0,
        Form::Unary(Function::Whole(n), a) => degree(a, x).saturating_mul(*n as usize),
        Form::Unary(_, a) => degree(a, x),
        Form::Binary(Operator::Mul | Operator::Div, a, b) => degree(a, x).saturating_add(degree(b, x)),
        Form::Binary(_, a, b) => degree(a, x).max(degree(b, x)),
        _ => 1,
    }
}

/// Whether the term has no kink in `x`.
pub(super) fn is_expandable(term: &Term, x: usize) -> bool {
    term.mentions(x) && is_smooth(term, x, &|_| true)
}

impl ProofState {
    /// The term at a point, with variable `x` moved to a number if one is given.
    fn fine_value(
        &self,
        term: &Term,
        point: &[Enclosure<f64>],
        moved: Option<(usize, &Rational)>,
        bits: u32,
    ) -> Enclosure<Float> {
        let precision = Precision::of_bits(bits);
        self.spend(term.size() * u64::from(bits) / 256);
        let mut point: Vec<_> = point.iter().map(|value| value.converted(precision)).collect();
        if let Some((x, value)) = moved {
            point[x] = Enclosure::of_rational(value, precision);
        }
        enclose_at(term, &point, precision)
    }

    /// The term at a point, with enough bits to be sure of it. `None` at a tie.
    pub(super) fn certain_value(&self, term: &Term, point: &[Enclosure<f64>]) -> Option<Enclosure<Float>> {
        let mut values = PRECISIONS.into_iter().map(|bits| self.fine_value(term, point, None, bits));
        values.find(|value| value.is_bounded() && (value.width() << CERTAIN_BITS) < value.abs().lo)
    }

    fn ties_at(&self, term: &Term, point: &[Enclosure<f64>], x: usize, value: &Rational) -> bool {
        PRECISIONS.into_iter().all(|bits| {
            let value = self.fine_value(term, point, Some((x, value)), bits);
            value.defined == Defined::Everywhere && value.contains_zero()
        })
    }

    /// Centres for `x`: the ends and nearby simple numbers where the term ties, then the middle.
    fn centres(&self, term: &Term, point: &[Enclosure<f64>], x: usize) -> Vec<Rational> {
        let [lower, upper] = End::BOTH.map(|end| self.context.range(x).value(end));
        let Some((lo, hi)) = lower.zip(upper) else { return lower.or(upper).cloned().into_iter().collect() };
        let width = Rational::from(hi - lo);
        let is_near = |at: &Rational| {
            [Rational::from(lo - at), Rational::from(at - hi)].iter().any(|gap| *gap > 0 && *gap <= width)
        };
        let beyond = [0, 1].map(Rational::from).into_iter().filter(is_near);
        let ties =
            [lo.clone(), hi.clone()].into_iter().chain(beyond).filter(|at| self.ties_at(term, point, x, at));
        ties.chain([Rational::from(lo + hi) / 2]).collect()
    }
}

impl Slopes<'_> {
    /// A proof by a Taylor form that needs no splitting. `derivatives` have been taken already.
    pub fn expand(&self, state: &ProofState, sign: &Sign, derivatives: u32) -> Option<Step> {
        let (term, point) = (&sign.term, state.centre());
        let bits = state.certain_value(term, &point).map_or(PRECISIONS[0], |value| value.precision().bits());
        (0..point.len()).filter(|x| is_expandable(term, *x)).find_map(|variable| {
            let order =
                degree(term, variable).saturating_add(SPARE_ORDER).clamp(*ORDERS.start(), *ORDERS.end());
            let centres = state.centres(term, &point, variable);
            let mut expansions =
                centres.iter().map(|centre| Expansion { variable, centre: centre.clone(), order, bits });
            if let Some(found) = expansions.find(|it| state.left() > 0 && state.context.expands(sign, it)) {
                return Some(Step::Taylor(found));
            }
            End::BOTH.into_iter().filter(|_| derivatives < MOST_DERIVATIVES).find_map(|end| {
                let to = state.context.range(variable).end(end)?;
                let ties = centres.contains(to.as_number()?)
                    && state.ties_at(term, &point, variable, to.as_number()?);
                ties.then(|| self.rising_from(state, sign, (variable, end, to), derivatives))?
            })
        })
    }

    /// Where the goal ties at an end with irrational values, algebra settles the tie and a Taylor
    /// form the sign of the derivative.
    fn rising_from(
        &self,
        state: &ProofState,
        sign: &Sign,
        (x, end, to): (usize, End, &Term),
        derivatives: u32,
    ) -> Option<Step> {
        let free = state.released(x);
        is_smooth(&sign.term, x, &|part| free.context.bounds_above_zero(part)).then_some(())?;
        let at_end = self.close(state, &sign.of(sign.term.swap(&Term::variable(x), to)))?;
        let slope = self.reduced(&end.falling(&self.slope(&sign.term, x)?), true)?;
        let falls = free.shows(&slope.sign).or_else(|| self.expand(&free, &slope.sign, derivatives + 1))?;
        let parts = [Step::both(Step::Edge, Step::Edge), slope.trail.finish(falls), at_end];
        Some(Step::Monotone(x, end, to.clone(), Step::parts(parts)))
    }
}
