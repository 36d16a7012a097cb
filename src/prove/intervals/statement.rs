//! From a claim to the statements that would prove or refute it.

use std::sync::Arc;

use super::kernel::{Form, Formula, Function, Operator, Term};
use crate::spec::Claim;
use crate::spec::claim::Domain;
use crate::spec::expression::{Binary, Comparison, Condition, Expr, Inverse, Relation, Unary};

/// Limits on an expression with its definitions written out, and on the comparisons in a claim.
const MOST_NODES: u64 = 4000;
const MOST_DEPTH: u32 = 150;
const MOST_COMPARISONS: usize = 250;

/// Why a claim is beyond the prover or the export. `scripts/verify` fails on one, unless it starts
/// with "beyond Coq's checker".
pub(crate) type Obstacle = &'static str;

const NOT_WRITTEN_OUT: Obstacle = "it has sums, sequences or vectors that are not written out";

/// A value that the prover treats as a variable, of which it knows some facts.
#[derive(Clone, Debug)]
pub(crate) struct Unknown {
    pub variable: usize,
    pub kind: Kind,
    pub argument: Term,
    /// For an inverse: a least and a greatest value, and its forward function at the variable.
    pub solution: Option<Solution>,
}

#[derive(Clone, Debug)]
pub(crate) struct Solution {
    pub bounds: [Term; 2],
    image: Term,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Floor,
    Ceil,
    Inverse(Arc<Inverse>),
}

/// A condition: what it says of total functions, and what makes those functions defined.
pub(super) struct Translated {
    pub plain: Formula,
    /// Under all of these, the condition is true or false as `plain` is.
    pub defined: Vec<Formula>,
    /// Under all of these, the condition is defined and true.
    pub true_if: Vec<Formula>,
}

/// A claim's names as terms.
pub(crate) struct Translation {
    /// The term for each slot.
    pub slots: Vec<Term>,
    pub unknowns: Vec<Unknown>,
    /// How many variables the claim declares.
    pub declared: usize,
    /// Why Coq could not check a theorem about these terms.
    pub beyond_coq: Option<Obstacle>,
    /// What makes each slot defined.
    needs: Vec<Vec<Formula>>,
    comparisons: usize,
}

fn compare(left: &Term, relation: Relation, right: &Term) -> Formula {
    Formula::Compare(left.clone(), relation, right.clone())
}

fn both(first: Formula, second: Formula) -> Formula {
    Formula::All(first.into(), second.into())
}

/// Adds the formulas that are not there yet.
pub(super) fn include(list: &mut Vec<Formula>, formulas: impl IntoIterator<Item = Formula>) {
    for formula in formulas {
        if !list.contains(&formula) {
            list.push(formula);
        }
    }
}

impl Unknown {
    /// What Coq's lemma `NAME_spec` says of the function, in the same form.
    pub fn facts(&self) -> Formula {
        use Relation::{AtMost, Below, Equal};
        let (t, a, n) = (&Term::variable(self.variable), &self.argument, |n: i32| Term::number(n));
        let whole = |near, far| both(Formula::Integer(t.clone()), both(near, far));
        match &self.solution {
            Some(Solution { bounds: [least, greatest], image }) => {
                let rest = both(compare(t, AtMost, greatest), compare(image, Equal, a));
                Formula::Any(compare(a, AtMost, &n(0)).into(), both(compare(least, AtMost, t), rest).into())
            }
            None if self.kind == Kind::Floor => {
                whole(compare(t, AtMost, a), compare(&a.minus(&n(1)), Below, t))
            }
            None => whole(compare(a, AtMost, t), compare(t, Below, &a.join(Operator::Add, &n(1)))),
        }
    }

    pub(super) fn swapped(&self, old: &Term, new: &Term) -> Self {
        let solution = self.solution.as_ref().map(|Solution { bounds, image }| Solution {
            bounds: bounds.each_ref().map(|bound| bound.swap(old, new)),
            image: image.swap(old, new),
        });
        Self { argument: self.argument.swap(old, new), solution, ..self.clone() }
    }
}

impl Solution {
    fn new(function: &Inverse, value: &Term, argument: &Term) -> Result<Self, Obstacle> {
        let at =
            |formula, term: &Term| Translation::of_slots(vec![term.clone()]).term(formula, &mut Vec::new());
        let [least, greatest] = &function.bounds;
        Ok(Self {
            bounds: [at(least, argument)?, at(greatest, argument)?],
            image: at(&function.forward, value)?,
        })
    }
}

impl Translation {
    fn of_slots(slots: Vec<Term>) -> Self {
        let (declared, needs) = (slots.len(), vec![Vec::new(); slots.len()]);
        Self { slots, unknowns: Vec::new(), declared, beyond_coq: None, needs, comparisons: 0 }
    }

    pub(super) fn new(claim: &Claim) -> Result<Self, Obstacle> {
        let declared = claim.domains.len();
        if declared > Term::MOST_VARIABLES {
            return Err("it has too many variables");
        }
        let mut translation = Self::of_slots((0..declared).map(Term::variable).collect());
        for definition in claim.lets.iter().chain(&claim.derived) {
            let mut needs = Vec::new();
            let term = translation.term(&definition.item, &mut needs)?;
            translation.slots.push(term);
            translation.needs.push(needs);
        }
        Ok(translation)
    }

    /// The declared variables, and the unknowns.
    pub fn variables(&self) -> usize {
        self.declared + self.unknowns.len()
    }

    /// The functions defined by an equation that the claim calls, each once.
    pub fn inverses(&self) -> Vec<Arc<Inverse>> {
        let mut called = Vec::new();
        for unknown in &self.unknowns {
            if let Kind::Inverse(function) = &unknown.kind
                && !called.contains(function)
            {
                called.push(function.clone());
            }
        }
        called
    }

    /// That variable `x` lies in its domain.
    pub(super) fn membership(&mut self, x: usize, domain: &Domain) -> Result<Vec<Translated>, Obstacle> {
        let related = |left: &Expr, relation, right: &Expr| {
            Condition::Compare(Comparison { left: left.clone(), relation, right: right.clone() })
        };
        let variable = &Expr::Slot(x);
        match domain {
            Domain::Choices(_) => Ok(Vec::new()),
            Domain::Objects(_) => Err(NOT_WRITTEN_OUT),
            Domain::Values(values) => {
                let each = values.iter().map(|value| related(variable, Relation::Equal, &value.item));
                // A value that is undefined is not excused by the others.
                let mut listed = self.condition(&Condition::Any(each.collect()))?;
                listed.defined.clear();
                values.iter().try_for_each(|value| self.term(&value.item, &mut listed.defined).map(drop))?;
                Ok(vec![listed])
            }
            Domain::Range(range) => {
                let whole = Formula::Integer(self.slots[x].clone());
                let whole = Translated { plain: whole.clone(), defined: Vec::new(), true_if: vec![whole] };
                let bounds: Vec<_> = range.bounds(x).into_iter().flatten().collect();
                let bounds =
                    (!bounds.is_empty()).then(|| self.condition(&Condition::All(bounds))).transpose()?;
                Ok(range.integer.then_some(whole).into_iter().chain(bounds).collect())
            }
        }
    }

    pub(super) fn condition(&mut self, condition: &Condition) -> Result<Translated, Obstacle> {
        self.comparisons += 1;
        if self.comparisons > MOST_COMPARISONS {
            return Err("it has too many comparisons");
        }
        let (parts, all) = match condition {
            Condition::All(parts) => (parts, true),
            Condition::Any(parts) => (parts, false),
            Condition::Quantified(_) => return Err(NOT_WRITTEN_OUT),
            Condition::Compare(comparison) => {
                let mut defined = Vec::new();
                let left = self.term(&comparison.left, &mut defined)?;
                let plain = compare(&left, comparison.relation, &self.term(&comparison.right, &mut defined)?);
                return Ok(Translated {
                    true_if: [&defined[..], std::slice::from_ref(&plain)].concat(),
                    plain,
                    defined,
                });
            }
        };
        let parts = parts.iter().map(|part| self.condition(part)).collect::<Result<Vec<_>, _>>()?;
        let plains = parts.iter().map(|part| part.plain.clone()).collect();
        let plain =
            if all { Formula::all(plains) } else { Formula::any(plains) }.ok_or("a condition is empty")?;
        let (mut defined, mut true_if) = (Vec::new(), Vec::new());
        parts.iter().for_each(|part| include(&mut defined, part.defined.clone()));
        if all {
            parts.into_iter().for_each(|part| include(&mut true_if, part.true_if));
        } else {
            // One true part settles a disjunction, whether the others are defined or not.
            let settling = parts.into_iter().filter_map(|part| Formula::all(part.true_if));
            true_if.extend(Formula::any(settling.collect()));
            let either =
                Formula::all(defined).and_then(|all| Formula::any([vec![all], true_if.clone()].concat()));
            defined = either.into_iter().collect();
        }
        Ok(Translated { plain, defined, true_if })
    }

    /// Adds to `needs` what makes the expression defined.
    pub(super) fn term(&mut self, expression: &Expr, needs: &mut Vec<Formula>) -> Result<Term, Obstacle> {
        if let Expr::Unary(Unary::Erf | Unary::Erfc | Unary::Factorial, _)
        | Expr::Binary(Binary::Binomial, ..) = expression
        {
            self.beyond_coq = Some("beyond Coq's checker: Interval has no erf, erfc, factorial or binomial");
        }
        let term = match expression {
            Expr::Number(literal) => Term::number(&literal.exact),
            Expr::Pi => Term::new(Form::Pi),
            Expr::Slot(slot) => {
                include(needs, self.needs[*slot].clone());
                self.slots[*slot].clone()
            }
            Expr::Unary(operation, a) => {
                let a = self.term(a, needs)?;
                self.unary(*operation, &a, needs)?
            }
            Expr::Binary(operation, a, b) => {
                let a = self.term(a, needs)?;
                binary(*operation, &a, &self.term(b, needs)?, needs)
            }
            Expr::Inverse(function, a) => {
                let a = self.term(a, needs)?;
                require(needs, Relation::Below, &a);
                self.unknown(Kind::Inverse(function.clone()), &a)?
            }
            Expr::Term(_) => return Err(NOT_WRITTEN_OUT),
        };
        let modest =
            term.size() <= MOST_NODES && term.depth() <= MOST_DEPTH && needs.len() <= MOST_COMPARISONS;
        if modest { Ok(term) } else { Err("an expression is too large with its definitions written out") }
    }

    fn unary(&mut self, operation: Unary, a: &Term, needs: &mut Vec<Formula>) -> Result<Term, Obstacle> {
        match operation {
            Unary::Sqrt => require(needs, Relation::AtMost, a),
            Unary::Ln | Unary::Log2 => require(needs, Relation::Below, a),
            Unary::Tan => require(needs, Relation::Unequal, &a.apply(Function::Cos)),
            Unary::Factorial => require_count(needs, a),
            _ => {}
        }
        Ok(match operation {
            Unary::Neg => a.negated(),
            Unary::Sqrt => a.apply(Function::Sqrt),
            Unary::Ln => a.apply(Function::Ln),
            Unary::Log2 => a.apply(Function::Ln).over(&Term::number(2).apply(Function::Ln)),
            Unary::Exp => a.apply(Function::Exp),
            Unary::Abs => a.apply(Function::Abs),
            Unary::Floor => self.unknown(Kind::Floor, a)?,
            Unary::Ceil => self.unknown(Kind::Ceil, a)?,
            Unary::Sin => a.apply(Function::Sin),
            Unary::Cos => a.apply(Function::Cos),
            Unary::Tan => a.apply(Function::Sin).over(&a.apply(Function::Cos)),
            Unary::Atan => a.apply(Function::Atan),
            Unary::Erf => a.apply(Function::Erf),
            Unary::Erfc => a.apply(Function::Erfc),
            Unary::Factorial => a.apply(Function::Factorial),
        })
    }

    fn unknown(&mut self, kind: Kind, argument: &Term) -> Result<Term, Obstacle> {
        if let Some(unknown) = self.unknowns.iter().find(|it| it.kind == kind && it.argument == *argument) {
            return Ok(Term::variable(unknown.variable));
        }
        let variable = self.variables();
        if variable >= Term::MOST_VARIABLES {
            return Err("it has too many variables");
        }
        let solution = match &kind {
            Kind::Inverse(function) => Some(Solution::new(function, &Term::variable(variable), argument)?),
            Kind::Floor | Kind::Ceil => None,
        };
        self.unknowns.push(Unknown { variable, kind, argument: argument.clone(), solution });
        Ok(Term::variable(variable))
    }
}

/// Requires that 0 stands in `relation` to the term, unless that is a positive numeral.
fn require(needs: &mut Vec<Formula>, relation: Relation, term: &Term) {
    if term.as_number().is_none_or(|value| *value <= 0) {
        include(needs, [compare(&Term::number(0), relation, term)]);
    }
}

/// Requires that the term is a whole number, and not negative.
fn require_count(needs: &mut Vec<Formula>, term: &Term) {
    include(needs, [Formula::Integer(term.clone())]);
    require(needs, Relation::AtMost, term);
}

fn binary(operation: Binary, a: &Term, b: &Term, needs: &mut Vec<Formula>) -> Term {
    let operator = match operation {
        Binary::Add => Operator::Add,
        Binary::Sub => Operator::Sub,
        Binary::Mul => Operator::Mul,
        Binary::Min => Operator::Min,
        Binary::Max => Operator::Max,
        Binary::Pow => return power(a, b, needs),
        Binary::Binomial => {
            require_count(needs, a);
            include(needs, [Formula::Integer(b.clone())]);
            Operator::Binomial
        }
        Binary::Div => {
            require(needs, Relation::Unequal, b);
            Operator::Div
        }
    };
    a.join(operator, b)
}

/// A negative base is allowed only under an exponent that is written as a whole number.
fn power(base: &Term, exponent: &Term, needs: &mut Vec<Formula>) -> Term {
    let whole = |term: &Term| {
        let n = term.as_number().filter(|value| value.is_integer())?.numer().to_u32()?;
        (n <= Term::MOST_WHOLE).then(|| base.apply(Function::Whole(n)))
    };
    if let Some(power) = whole(exponent) {
        return power;
    }
    if let Some(power) = exponent.argument(Function::Neg).and_then(whole) {
        require(needs, Relation::Unequal, &power);
        return Term::number(1).over(&power);
    }
    if base.as_number().is_none_or(|value| *value <= 0) {
        let sign = |relation, term| compare(&Term::number(0), relation, term);
        let at_zero = both(sign(Relation::AtMost, base), sign(Relation::AtMost, exponent));
        include(needs, [Formula::Any(sign(Relation::Below, base).into(), at_zero.into())]);
    }
    base.join(Operator::Power, exponent)
}
