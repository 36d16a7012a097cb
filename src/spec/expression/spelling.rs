//! Evaluation whose values are constant expressions, so that an irrational value can be written down exactly.

use std::sync::Arc;

use rug::Rational;

use super::{Algebra, Arithmetic, Binary, Expr, Inverse, Literal, Relation, Truth, Unary, exact};
use crate::scalar::decimal;
use crate::spec::claim::Written;

/// These keep a formula within what the parser reads back.
const MOST_OPERATIONS: u32 = 60;
const MOST_BITS: u64 = 1 << 15;

/// Works out what is rational, and writes out the rest.
pub(crate) struct Spelling;

/// How tightly a formula's outermost operation binds.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub written: Written<Expr>,
    binding: Binding,
    operations: u32,
}

/// All the digits of a rational if they end, and otherwise a fraction.
pub(crate) fn spell(exact: &Rational) -> String {
    decimal::format_exact(exact).unwrap_or_else(|| exact.to_string())
}

impl From<Rational> for Formula {
    fn from(exact: Rational) -> Self {
        let text = spell(&exact);
        let binding = match text.contains('/') {
            _ if exact < 0 => Binding::Sum,
            true => Binding::Product,
            false => Binding::Atom,
        };
        Self { written: Written { text, item: Expr::Number(Arc::new(exact.into())) }, binding, operations: 0 }
    }
}

impl Formula {
    pub fn rational(&self) -> Option<&Rational> {
        if let Expr::Number(literal) = &self.written.item { Some(&literal.exact) } else { None }
    }

    fn new(text: String, item: Expr, binding: Binding, earlier: u32) -> Option<Self> {
        (earlier < MOST_OPERATIONS).then(|| Self {
            written: Written { text, item },
            binding,
            operations: earlier + 1,
        })
    }

    fn folded(exact: Option<Rational>) -> Option<Self> {
        exact.filter(|exact| exact::bits(exact) <= MOST_BITS).map(Self::from)
    }

    fn at_least(&self, binding: Binding) -> String {
        let text = &self.written.text;
        if self.binding >= binding { text.clone() } else { format!("({text})") }
    }

    fn boxed(&self) -> Box<Expr> {
        self.written.item.clone().into()
    }
}

impl Arithmetic for Spelling {
    /// `None` for a formula that is too long.
    type Value = Option<Formula>;

    fn number(&self, literal: &Literal) -> Option<Formula> {
        Some(literal.exact.clone().into())
    }

    fn double(&self, value: f64) -> Option<Formula> {
        Rational::from_f64(value).map(Formula::from)
    }

    fn pi(&self) -> Option<Formula> {
        Formula::new("pi".into(), Expr::Pi, Binding::Atom, 0)
    }

    fn unary(&self, operation: Unary, x: &Option<Formula>) -> Option<Formula> {
        let x = x.as_ref()?;
        Formula::folded(x.rational().and_then(|x| exact::unary(operation, x))).or_else(|| {
            let (text, binding) = match operation {
                Unary::Neg => (format!("-{}", x.at_least(Binding::Power)), Binding::Sum),
                _ => (
                    format!("{}({})", format!("{operation:?}").to_lowercase(), x.written.text),
                    Binding::Atom,
                ),
            };
            Formula::new(text, Expr::Unary(operation, x.boxed()), binding, x.operations)
        })
    }

    fn binary(&self, operation: Binary, x: &Option<Formula>, y: &Option<Formula>) -> Option<Formula> {
        use Binding::{Atom, Power, Product, Sum};
        let (x, y) = x.as_ref().zip(y.as_ref())?;
        let exact = x.rational().zip(y.rational()).and_then(|(x, y)| exact::binary(operation, x, y));
        if let Some(folded) = Formula::folded(exact) {
            return Some(folded);
        }
        let is = |formula: &Formula, n: u8| formula.rational().is_some_and(|exact| *exact == n);
        let infix = |symbol, left, right| format!("{}{symbol}{}", x.at_least(left), y.at_least(right));
        let (text, binding) = match operation {
            Binary::Add | Binary::Sub if is(y, 0) => return Some(x.clone()),
            Binary::Mul | Binary::Div | Binary::Pow if is(y, 1) => return Some(x.clone()),
            Binary::Add | Binary::Mul if is(x, (operation == Binary::Mul).into()) => return Some(y.clone()),
            Binary::Add => (infix(" + ", Sum, Product), Sum),
            Binary::Sub => (infix(" - ", Sum, Product), Sum),
            Binary::Mul => (infix("*", Product, Power), Product),
            Binary::Div => (infix("/", Product, Power), Product),
            Binary::Pow => (infix("^", Atom, Atom), Power),
            Binary::Min | Binary::Max | Binary::Binomial => {
                (format!("{}({})", format!("{operation:?}").to_lowercase(), infix(", ", Sum, Sum)), Atom)
            }
        };
        Formula::new(
            text,
            Expr::Binary(operation, x.boxed(), y.boxed()),
            binding,
            x.operations + y.operations,
        )
    }

    fn inverse(&self, function: &Inverse, x: &Option<Formula>) -> Option<Formula> {
        let x = x.as_ref()?;
        let item = Expr::Inverse(Arc::new(function.clone()), x.boxed());
        Formula::new(format!("{}({})", function.name, x.written.text), item, Binding::Atom, x.operations)
    }

    fn decide(&self, relation: Relation, x: &Option<Formula>, y: &Option<Formula>) -> Truth {
        let algebra = Algebra::new();
        let value = |of: &Option<Formula>| {
            of.as_ref().map_or_else(|| algebra.unknown(), |of| of.written.item.evaluate(&algebra, &[]))
        };
        algebra.decide(relation, &value(x), &value(y))
    }

    fn whole(&self, x: &Option<Formula>) -> Option<i64> {
        let algebra = Algebra::new();
        algebra.whole(&x.as_ref()?.written.item.evaluate(&algebra, &[]))
    }

    fn unknown(&self) -> Option<Formula> {
        None
    }
}
