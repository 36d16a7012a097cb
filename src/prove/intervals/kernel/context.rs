//! What is known while a goal is proved: a box, and a list of facts.

use std::cell::Cell;
use std::rc::Rc;

use rug::{Float, Rational};

use super::{End, Expansion, Form, Function, Goal, Operator, Sign, Term, enclose, enclose_at};
use crate::scalar::Precision;
use crate::scalar::enclosure::{Bound, Defined, Enclosure};

/// Precisions to try where doubles cannot tell, and no splitting would help.
const RUNGS: [u32; 3] = [128, 512, 4096];
/// A range this narrow, relative to its ends, gains more from precision than from splitting.
const THIN: f64 = 1e-7;
/// Enclosing this many nodes counts as one more box.
const NODES_IN_A_BOX: u64 = 16;

/// Counts work in boxes, so that no result depends on the clock.
#[derive(Debug)]
pub(crate) struct Meter {
    budget: u64,
    used: Cell<u64>,
    bits: Cell<u32>,
}

impl Meter {
    pub fn new(budget: u64) -> Rc<Self> {
        Rc::new(Self { budget, used: Cell::new(0), bits: Cell::new(f64::MANTISSA_DIGITS) })
    }

    /// Counts the boxes, and gives `None` once the budget is spent.
    pub fn spend(&self, boxes: u64) -> Option<()> {
        self.used.set(self.used().saturating_add(boxes));
        (self.used() <= self.budget).then_some(())
    }

    /// Counts one pass over `term`.
    pub fn visit(&self, term: &Term) -> Option<()> {
        self.spend(1 + term.size() / NODES_IN_A_BOX)
    }

    pub fn used(&self) -> u64 {
        self.used.get()
    }

    pub fn left(&self) -> u64 {
        self.budget.saturating_sub(self.used())
    }

    /// The highest precision that a sign has needed.
    pub fn bits(&self) -> u32 {
        self.bits.get()
    }
}

/// A closed range. Its ends are numbers, or `None` where it is unbounded.
#[derive(Clone, Debug, Default)]
pub(crate) struct Range {
    lower: Option<Term>,
    upper: Option<Term>,
    pub whole: bool,
}

impl Range {
    pub fn end(&self, end: End) -> Option<&Term> {
        if end == End::Lower { self.lower.as_ref() } else { self.upper.as_ref() }
    }

    pub fn value(&self, end: End) -> Option<&Rational> {
        self.end(end)?.as_number()
    }

    /// The end that a bound gives, which is rounded if the variable is whole.
    pub fn rounded(&self, end: End, strict: bool, bound: &Rational) -> Rational {
        match (self.whole, end, strict) {
            (false, ..) => bound.clone(),
            (true, End::Lower, false) => bound.clone().ceil(),
            (true, End::Lower, true) => bound.clone().floor() + 1,
            (true, End::Upper, false) => bound.clone().floor(),
            (true, End::Upper, true) => bound.clone().ceil() - 1,
        }
    }

    fn hull<B: Bound>(&self, precision: Precision, of: impl Fn(&Term) -> Enclosure<B>) -> Enclosure<B> {
        let [lower, upper] =
            End::BOTH.map(|end| self.end(end).map_or_else(|| Enclosure::entire(precision), &of));
        // A range whose ends have crossed is empty, so any enclosure will do that is well formed.
        Enclosure::new(lower.lo.clone(), upper.hi.greater(lower.lo))
    }
}

/// Whether the values in an enclosure are positive, or not negative, if they all agree.
fn decide<B: Bound>(value: &Enclosure<B>, strict: bool) -> Option<bool> {
    let holds = |end: &B| end.is_positive() || (end.is_zero() && !strict);
    let settled = value.defined == Defined::Everywhere && holds(&value.lo) == holds(&value.hi);
    settled.then(|| holds(&value.lo))
}

#[derive(Clone, Debug)]
pub(crate) struct Context {
    ranges: Vec<Range>,
    hulls: Vec<Enclosure<f64>>,
    facts: Rc<Vec<Goal>>,
    pub meter: Rc<Meter>,
}

impl Context {
    /// Nothing known about this many variables.
    pub fn new(variables: usize, meter: Rc<Meter>) -> Self {
        let hulls = vec![Enclosure::entire(Precision::F64); variables];
        Self { ranges: vec![Range::default(); variables], hulls, facts: Rc::default(), meter }
    }

    pub fn range(&self, x: usize) -> &Range {
        &self.ranges[x]
    }

    /// Each range in doubles.
    pub fn hulls(&self) -> &[Enclosure<f64>] {
        &self.hulls
    }

    pub fn facts(&self) -> &[Goal] {
        &self.facts
    }

    /// The facts that are signs, with their positions.
    pub fn signs(&self) -> impl DoubleEndedIterator<Item = (usize, &Sign)> {
        self.facts.iter().enumerate().filter_map(|(at, fact)| Some((at, fact.as_sign()?)))
    }

    pub fn assuming(&self, fact: &Goal) -> Self {
        if let Goal::And(first, second) = fact {
            return self.assuming(first).assuming(second);
        }
        let mut next = self.clone();
        if let Goal::Integer(term) = fact
            && let Some(x) = term.as_variable()
        {
            next.ranges[x].whole = true;
        } else {
            Rc::make_mut(&mut next.facts).push(fact.clone());
        }
        next
    }

    /// With `bound` as an end of the range of `x`.
    pub fn narrowed(&self, x: usize, end: End, strict: bool, bound: &Rational) -> Self {
        let mut next = self.clone();
        let range = &mut next.ranges[x];
        let bound = Some(Term::number(range.rounded(end, strict, bound)));
        *(if end == End::Lower { &mut range.lower } else { &mut range.upper }) = bound;
        next.hulls[x] = range.hull(Precision::F64, |end| enclose(end, &[]));
        next
    }

    /// The context in which `x` may take any real value between its ends.
    pub fn released(&self, x: usize) -> Self {
        let kept =
            self.signs().filter(|(_, sign)| !sign.term.mentions(x)).map(|(_, sign)| sign.clone().into());
        let mut next = Self { facts: Rc::new(kept.collect()), ..self.clone() };
        next.ranges[x].whole = false;
        next
    }

    /// If this end keeps `x` away from 0: the context and the sign in which `x` stands for 1 / |x|.
    pub fn inverted(&self, x: usize, end: End, sign: &Sign) -> Option<(Self, Sign)> {
        let (variable, side) = (Term::variable(x), if end == End::Lower { 1 } else { -1i32 });
        let least = Some(self.range(x).value(end)?.clone() * side).filter(|least| *least > 0)?;
        let context = self.released(x).narrowed(x, End::Lower, false, Rational::ZERO);
        let context = context.narrowed(x, End::Upper, false, &least.recip());
        let term = sign.term.swap(&variable, &Term::number(side).over(&variable));
        Some((context.assuming(&Sign::positive(variable).into()), sign.of(term)))
    }

    pub fn swapped(&self, old: &Term, new: &Term) -> Self {
        Self { facts: Rc::new(self.facts.iter().map(|fact| fact.swap(old, new)).collect()), ..self.clone() }
    }

    /// Whether the term's enclosure over the box has the sign.
    pub fn bounds(&self, sign: &Sign) -> bool {
        let Sign { strict, term } = sign;
        if self.meter.visit(term).is_none() {
            return false;
        }
        if let Some(answer) = decide(&enclose(term, &self.hulls), *strict) {
            return answer;
        }
        self.is_thin(term)
            && RUNGS.into_iter().find_map(|bits| {
                self.meter.spend(term.size() * u64::from(bits) / 256)?;
                let answer = decide(&self.enclose_finely(term, bits), *strict)?;
                self.meter.bits.set(self.meter.bits().max(if answer { bits } else { 0 }));
                Some(answer)
            }) == Some(true)
    }

    /// Whether the term's Taylor form has the sign over the box.
    pub fn expands(&self, sign: &Sign, expansion: &Expansion) -> bool {
        expansion.enclose(self, &sign.term).and_then(|value| decide(&value, sign.strict)) == Some(true)
    }

    pub fn bounds_above_zero(&self, term: &Term) -> bool {
        self.bounds(&Sign::positive(term.clone()))
    }

    pub fn enclose_finely(&self, term: &Term, bits: u32) -> Enclosure<Float> {
        let precision = Precision::of_bits(bits);
        let hull = |range: &Range| range.hull(precision, |end| enclose_at(end, &[], precision));
        enclose_at(term, &self.ranges.iter().map(hull).collect::<Vec<_>>(), precision)
    }

    /// Whether each variable in the term has nearly one value.
    fn is_thin(&self, term: &Term) -> bool {
        let thin = |hull: &Enclosure<f64>| hull.is_bounded() && hull.width() <= THIN * hull.hi.abs();
        self.hulls.iter().enumerate().all(|(x, hull)| !term.mentions(x) || thin(hull))
    }

    /// Whether the sign follows from comparing numbers and ends of ranges exactly.
    pub fn has_edge(&self, sign: &Sign) -> bool {
        let end = |term: &Term, end| match term.as_variable() {
            Some(x) => self.ranges[x].end(end).cloned(),
            None => Some(term.clone()),
        };
        let compare = || {
            let (large, small) = sign.term.operands(Operator::Sub)?;
            Some(end(large, End::Lower)?.as_number()?.cmp(end(small, End::Upper)?.as_number()?))
        };
        compare().is_some_and(|order| order.is_gt() || (order.is_eq() && !sign.strict))
    }

    /// Whether the term is built from whole numbers and whole variables by operations that keep them whole.
    pub fn is_whole(&self, term: &Term) -> bool {
        use {Function::*, Operator::*};
        match term.form() {
            Form::Number(value) => value.is_integer(),
            Form::Variable(x) => self.ranges[*x].whole,
            Form::Unary(Factorial, _) | Form::Binary(Binomial, ..) => true,
            Form::Unary(Neg | Abs | Whole(_), a) => self.is_whole(a),
            Form::Binary(Add | Sub | Mul | Min | Max, a, b) => self.is_whole(a) && self.is_whole(b),
            _ => false,
        }
    }

    pub fn knows(&self, sign: &Sign) -> bool {
        self.signs().any(|(_, fact)| fact.strict >= sign.strict && fact.term == sign.term)
    }
}
