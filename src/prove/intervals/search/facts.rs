//! Reading facts as bounds on variables.

use rug::Rational;

use super::ProofState;
use crate::prove::intervals::kernel::{End, Form, Function, Operator, Sign, Step, Term};

const MOST_BITS: u32 = 1 << 17;

/// The slope and the intercept, if the term is affine in its one variable and both are rational.
fn affine(term: &Term) -> Option<(Rational, Rational)> {
    let (slope, intercept) = match term.form() {
        Form::Number(value) => (Rational::new(), value.clone()),
        Form::Variable(_) => (1.into(), Rational::new()),
        Form::Unary(Function::Neg, a) => affine(a).map(|(a, b)| (-a, -b))?,
        Form::Binary(operator, x, y) => match (operator, affine(x)?, affine(y)?) {
            (Operator::Add, (a, b), (c, d)) => (a + c, b + d),
            (Operator::Sub, (a, b), (c, d)) => (a - c, b - d),
            (Operator::Mul, (a, b), (c, d)) if a == 0 || c == 0 => (a * &d + c * &b, b * d),
            (Operator::Div, (a, b), (c, d)) if c == 0 && d != 0 => (a / &d, b / d),
            _ => return None,
        },
        _ => return None,
    };
    let short = |value: &Rational| {
        value.numer().significant_bits().max(value.denom().significant_bits()) <= MOST_BITS
    };
    (short(&slope) && short(&intercept)).then_some((slope, intercept))
}

/// A fact that amounts to a rational bound on one variable.
pub(super) struct Exact {
    pub variable: usize,
    pub end: End,
    pub bound: Rational,
    /// What turns the fact's term into the distance from the bound.
    factor: Rational,
}

impl Exact {
    pub fn of(fact: &Sign) -> Option<Self> {
        let variables = Some(fact.term.variables()).filter(|set| set.is_power_of_two())?;
        let (slope, intercept) = affine(&fact.term).filter(|(slope, _)| *slope != 0)?;
        let end = if slope > 0 { End::Lower } else { End::Upper };
        let bound = -intercept / &slope;
        Some(Self { variable: variables.trailing_zeros() as usize, end, bound, factor: slope.abs().recip() })
    }

    pub fn proof(&self, fact: &Sign) -> Step {
        if self.end.holding(fact.strict, &Term::variable(self.variable), &Term::number(&self.bound)) == *fact
        {
            return Step::Known;
        }
        let scaled = Term::number(&self.factor).join(Operator::Mul, &fact.term);
        Step::Rewrite(scaled, Step::Product(Step::parts([Step::Bound, Step::Known])).into())
    }
}

/// The greater and the lesser side of a fact that compares two terms.
fn sides(term: &Term) -> Option<(&Term, &Term)> {
    let reversed = || sides(term.argument(Function::Neg)?).map(|(large, small)| (small, large));
    term.operands(Operator::Sub).or_else(reversed)
}

/// Each variable that stands alone on one side of the fact, with the other side as its bound.
pub(super) fn solved(fact: &Sign) -> impl Iterator<Item = (usize, End, &Term)> {
    let both =
        sides(&fact.term).map(|(large, small)| [(large, End::Lower, small), (small, End::Upper, large)]);
    both.into_iter().flatten().filter_map(|(alone, end, bound)| {
        alone.as_variable().filter(|x| !bound.mentions(*x)).map(|x| (x, end, bound))
    })
}

/// Whether the fact is of no use once it has narrowed the box.
pub(super) fn is_absorbed(state: &ProofState, fact: &Sign) -> bool {
    let context = &state.context;
    let in_box = Exact::of(fact).is_some_and(|exact| {
        let range = context.range(exact.variable);
        let end = range.value(exact.end);
        let inside =
            |end: &Rational| if exact.end == End::Lower { *end > exact.bound } else { *end < exact.bound };
        end.is_some_and(|end| inside(end) || (*end == exact.bound && !fact.strict))
    });
    // An inverse's rough bounds start its range inside (0, 1), and are not worth a split into cases.
    let is_rough = |(_, _, bound): (usize, End, &Term)| {
        let mut solutions = state.unknowns.iter().filter_map(|unknown| unknown.solution.as_ref());
        solutions.any(|solution| solution.bounds.contains(bound))
            && bound.operands(Operator::Min).is_none_or(|(a, b)| !context.bounds(&Sign::gap(false, a, b)))
    };
    in_box || solved(fact).any(is_rough)
}
