//! A claim about numbers with its sums, sequences and branches written out, for the interval prover.
//!
//! Each condition is written once for each case: each value of the variables that its indices depend on,
//! and each way through its branches. The cases are joined as implications, so the claim means the same.

use std::sync::Arc;

use rug::Rational;

use super::{Interpreter, Model, Proposition, Step, Stop};
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::claim::{Domain, Written};
use crate::spec::expression::{
    Arithmetic, Binary, Comparison, Condition, Expr, FAST, Inverse, Literal, Precise, Relation, Truth, Unary,
    Value,
};

/// The prover takes no more than this.
const MOST_CASES: usize = 64;
const MOST_NODES: usize = 4000;
const DEEPEST: usize = 150;
const TOO_LARGE: &str = "its sums, sequences and branches are too large once they are written out";
const EXACT: Precise = Precise::at(512);

impl Claim {
    /// The same claim in plain expressions, or why there is none.
    pub fn written_out(&self) -> Result<Self, &'static str> {
        if self.has_objects() {
            return Err("it is about vectors or functions");
        } else if self.uses().is_none() {
            return Ok(self.clone());
        }
        let each = |conditions: &[Written<Condition>]| -> Result<Vec<_>, &'static str> {
            conditions
                .iter()
                .map(|it| Ok(Written { text: it.text.clone(), item: self.by_cases(&it.item)? }))
                .collect()
        };
        // The definitions are written out where they are used, and keep only their slots.
        let emptied = |all: &[Written<Expr>]| vec![Written { text: "0".into(), item: literal(0) }; all.len()];
        Ok(Self {
            assume: each(&self.assume)?,
            given: each(&self.given)?,
            conclusions: each(&self.conclusions)?,
            lets: emptied(&self.lets),
            derived: emptied(&self.derived),
            ..self.clone()
        })
    }

    fn by_cases(&self, condition: &Condition) -> Result<Condition, &'static str> {
        let (mut open, mut parts) = (vec![Case::default()], Vec::new());
        while let Some(case) = open.pop() {
            if open.len() + parts.len() > MOST_CASES {
                return Err(TOO_LARGE);
            }
            let unless: Vec<_> = case.guards.iter().cloned().map(Condition::negated).collect();
            let implied =
                |it| if unless.is_empty() { it } else { Condition::Any([&unless[..], &[it]].concat()) };
            match self.write(condition, &case) {
                (_, Some(Split::Variable(slot))) => {
                    for value in self.values(slot, &case)?.into_iter().rev() {
                        let is_it = Comparison {
                            left: Expr::Slot(slot),
                            relation: Relation::Equal,
                            right: value.clone(),
                        };
                        let mut next = case.and(Condition::Compare(is_it));
                        next.fixed.push((slot, value));
                        open.push(next);
                    }
                }
                (_, Some(Split::Branch(test))) => {
                    // The test must be defined even where both branches would do.
                    let ways = [test.clone().negated(), test];
                    parts.push(implied(Condition::Any(ways.to_vec())));
                    open.extend(ways.map(|way| case.and(way)));
                }
                (Ok(written), None) => parts.push(implied(written)),
                (Err(Stop::Outside(reason)), None) => return Err(reason),
                (Err(_), None) => return Err(TOO_LARGE),
            }
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { Condition::All(parts) })
    }

    fn write(&self, condition: &Condition, case: &Case) -> (Step<Condition>, Option<Split>) {
        let variable =
            |slot| case.fixed.iter().find(|it| it.0 == slot).map_or(Expr::Slot(slot), |it| it.1.clone());
        let variables = (0..self.domains.len()).map(|slot| Node::leaf(variable(slot))).collect();
        let mut interpreter = Interpreter::new(Writer { case, split: None }, variables);
        let definitions: Vec<_> = self.lets.iter().chain(&self.derived).collect();
        let mut needed = vec![false; self.names.len()];
        condition.visit_slots(&mut |slot| needed[slot] = true);
        for (at, definition) in definitions.iter().enumerate().rev() {
            if needed[self.domains.len() + at] {
                definition.item.visit_slots(&mut |slot| needed[slot] = true);
            }
        }
        let written =
            (definitions.iter().zip(&needed[self.domains.len()..])).try_for_each(|(definition, needed)| {
                let value =
                    if *needed { interpreter.expression(&definition.item)? } else { Node::leaf(literal(0)) };
                interpreter.slots.push(value);
                Ok(())
            });
        (written.and_then(|()| plain(&interpreter.condition(condition))), interpreter.model.split)
    }

    /// Constants among which are all the values of a variable.
    fn values(&self, slot: usize, case: &Case) -> Result<Vec<Expr>, &'static str> {
        let mut hulls = Vec::new();
        for (at, domain) in self.domains.iter().enumerate().take(slot + 1) {
            let mut hull = Enclosure::entire(Precision::F64);
            if let Some((_, value)) = case.fixed.iter().find(|it| it.0 == at) {
                hull = value.evaluate(&FAST, &[]);
            } else if let Domain::Range(range) = domain {
                let [lower, upper] = range.ends().map(|end| end.map(|end| end.evaluate(&FAST, &hulls)));
                (hull.lo, hull.hi) = (lower.map_or(hull.lo, |it| it.lo), upper.map_or(hull.hi, |it| it.hi));
            } else if let Domain::Values(values) = domain {
                let values = values.iter().map(|it| it.item.evaluate(&FAST, &hulls));
                (hull.lo, hull.hi) =
                    values.fold((hull.hi, hull.lo), |(lo, hi), it| (it.lo.min(lo), it.hi.max(hi)));
            }
            hulls.push(hull);
        }
        let (first, last) = (hulls[slot].lo.ceil(), hulls[slot].hi.floor());
        match &self.domains[slot] {
            Domain::Values(values) if values.iter().all(|it| it.item.is_constant()) => {
                Ok(values.iter().map(|it| it.item.clone()).collect())
            }
            Domain::Range(range)
                if range.integer && last - first <= MOST_CASES as f64 && last.abs() < 1e15 =>
            {
                Ok((first as i64..=last as i64).map(literal).collect())
            }
            Domain::Range(range) if range.integer => Err(TOO_LARGE),
            _ => Err("an index depends on a variable that has too many values"),
        }
    }
}

#[derive(Clone, Default)]
struct Case {
    guards: Vec<Condition>,
    fixed: Vec<(usize, Expr)>,
}

impl Case {
    fn and(&self, guard: Condition) -> Self {
        Self { guards: [&self.guards[..], &[guard]].concat(), fixed: self.fixed.clone() }
    }
}

/// What must be known before a condition can be written.
enum Split {
    Variable(usize),
    Branch(Condition),
}

/// An expression, with its number of nodes and its depth.
#[derive(Clone)]
struct Node(Expr, usize, usize);

impl Node {
    fn leaf(expr: Expr) -> Self {
        Self(expr, 1, 1)
    }

    fn over(expr: Expr, operands: &[&Self]) -> Step<Self> {
        // A whole number is worked out, since the prover wants an exponent as a numeral.
        if operands.iter().all(|it| matches!(it.0, Expr::Number(_)))
            && let Value::Exact(exact) = expr.evaluate(&EXACT, &[])
            && exact.is_integer()
        {
            return Ok(Self::leaf(literal(exact)));
        }
        let (nodes, depth) =
            operands.iter().fold((1, 1), |(nodes, depth), it| (nodes + it.1, depth.max(it.2 + 1)));
        if nodes > MOST_NODES || depth > DEEPEST { Err(Stop::TooLong) } else { Ok(Self(expr, nodes, depth)) }
    }
}

fn literal(value: impl Into<Rational>) -> Expr {
    Expr::Number(Arc::new(value.into().into()))
}

fn plain(formula: &Proposition<Node>) -> Step<Condition> {
    let each = |parts: &[Proposition<Node>]| parts.iter().map(plain).collect::<Step<Vec<_>>>();
    let compare = |left, relation, right| Condition::Compare(Comparison { left, relation, right });
    Ok(match formula {
        Proposition::Compare(left, relation, right) => compare(left.0.clone(), *relation, right.0.clone()),
        Proposition::All(parts) if parts.is_empty() => compare(literal(0), Relation::Below, literal(1)),
        Proposition::Any(parts) if parts.is_empty() => compare(literal(1), Relation::Below, literal(0)),
        Proposition::All(parts) => Condition::All(each(parts)?),
        Proposition::Any(parts) => Condition::Any(each(parts)?),
        Proposition::Stopped(Stop::Undefined) => compare(
            Expr::Binary(Binary::Div, literal(1).into(), literal(0).into()),
            Relation::Below,
            literal(0),
        ),
        Proposition::Stopped(stop) => return Err(*stop),
    })
}

struct Writer<'a> {
    case: &'a Case,
    split: Option<Split>,
}

impl Writer<'_> {
    fn wants<T>(&mut self, split: Split) -> Step<T> {
        self.split.get_or_insert(split);
        Err(Stop::Open)
    }
}

impl Model for Writer<'_> {
    type Number = Node;
    type Vector = std::convert::Infallible;

    fn number(&mut self, literal: &Literal) -> Node {
        Node::leaf(Expr::Number(literal.clone().into()))
    }

    fn pi(&mut self) -> Node {
        Node::leaf(Expr::Pi)
    }

    fn unary(&mut self, operation: Unary, x: &Node) -> Step<Node> {
        Node::over(Expr::Unary(operation, x.0.clone().into()), &[x])
    }

    fn binary(&mut self, operation: Binary, x: &Node, y: &Node) -> Step<Node> {
        Node::over(Expr::Binary(operation, x.0.clone().into(), y.0.clone().into()), &[x, y])
    }

    fn inverse(&mut self, function: &Arc<Inverse>, x: &Node) -> Step<Node> {
        Node::over(Expr::Inverse(function.clone(), x.0.clone().into()), &[x])
    }

    fn whole(&mut self, x: &Node) -> Step<i64> {
        let mut first = None;
        x.0.visit_slots(&mut |slot| first = Some(first.map_or(slot, |it: usize| it.min(slot))));
        match first {
            Some(slot) => self.wants(Split::Variable(slot)),
            None => {
                EXACT.whole(&x.0.evaluate(&EXACT, &[])).ok_or(Stop::Outside("an index is not a whole number"))
            }
        }
    }

    fn holds(&mut self, formula: &Proposition<Node>) -> Step<bool> {
        let test = plain(formula)?;
        let truth = test.decide(&mut |it| match [&it.left, &it.right]
            .map(|side| side.is_constant().then(|| side.evaluate(&EXACT, &[])))
        {
            [Some(left), Some(right)] => EXACT.decide(it.relation, &left, &right),
            _ => Truth::Open,
        });
        match truth {
            Truth::Open if self.case.guards.contains(&test) => Ok(true),
            Truth::Open if self.case.guards.contains(&test.clone().negated()) => Ok(false),
            Truth::Open => self.wants(Split::Branch(test)),
            truth => super::vector::settled(truth),
        }
    }
}
