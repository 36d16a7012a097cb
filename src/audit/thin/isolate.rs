//! Rearranging an equation so that one variable stands alone.
//!
//! A step may lose or add solutions. The judge tries each point against the equation as it was written.

use std::sync::Arc;

use rug::Rational;

use crate::spec::expression::{Binary, Expr, Unary};

/// A formula of more parts than this is given up.
const MOST_PARTS: usize = 400;

fn number(value: i32) -> Expr {
    Expr::Number(Arc::new(Rational::from(value).into()))
}

fn apply(function: Unary, x: Expr) -> Expr {
    Expr::Unary(function, x.into())
}

pub(super) fn join(x: Expr, operator: Binary, y: Expr) -> Expr {
    Expr::Binary(operator, x.into(), y.into())
}

/// The expression with each slot that has a `meaning` replaced by it, unless it has a sum, a sequence or a vector.
pub(super) fn substituted<'a>(
    expression: &Expr,
    meaning: &impl Fn(usize) -> Option<&'a Expr>,
) -> Option<Expr> {
    fn visit<'a>(
        part: &Expr,
        meaning: &impl Fn(usize) -> Option<&'a Expr>,
        left: &mut usize,
    ) -> Option<Expr> {
        *left = left.checked_sub(1)?;
        let mut of = |part| visit(part, meaning, left);
        Some(match part {
            Expr::Slot(slot) => return meaning(*slot).map_or_else(|| Some(part.clone()), of),
            Expr::Number(_) | Expr::Pi => part.clone(),
            Expr::Unary(function, x) => apply(*function, of(x)?),
            Expr::Binary(operator, x, y) => join(of(x)?, *operator, of(y)?),
            Expr::Inverse(function, x) => Expr::Inverse(function.clone(), of(x)?.into()),
            Expr::Term(_) => return None,
        })
    }
    visit(expression, meaning, &mut { MOST_PARTS })
}

/// A value of the variable `x` that makes `difference` 0. Of a pair ±r, `negative` picks −r.
pub(super) fn solution(difference: &Expr, x: usize, negative: bool) -> Option<Expr> {
    let unknown = Unknown { x, negative };
    unknown.is_in(difference).then(|| unknown.isolate(difference, number(0)))?
}

struct Unknown {
    x: usize,
    negative: bool,
}

impl Unknown {
    fn is_in(&self, expression: &Expr) -> bool {
        expression.reads(|slot| slot == self.x)
    }

    fn signed(&self, value: Expr) -> Expr {
        if self.negative { apply(Unary::Neg, value) } else { value }
    }

    fn isolate(&self, side: &Expr, value: Expr) -> Option<Expr> {
        use Binary::{Add, Div, Max, Min, Mul, Pow, Sub};
        let (inner, value) = match side {
            Expr::Slot(_) => return Some(value),
            Expr::Unary(function, inner) => (inner, self.undone(*function, value)?),
            Expr::Binary(operator, a, b) => match (operator, self.is_in(a), self.is_in(b)) {
                (Div, true, true) => {
                    return self.linear(&join(*a.clone(), Sub, join(value, Mul, *b.clone())));
                }
                (_, true, true) => return self.linear(&join(side.clone(), Sub, value)),
                (Add, true, _) => (a, join(value, Sub, *b.clone())),
                (Add, ..) => (b, join(value, Sub, *a.clone())),
                (Sub, true, _) => (a, join(value, Add, *b.clone())),
                (Sub, ..) => (b, join(*a.clone(), Sub, value)),
                (Mul, true, _) => (a, join(value, Div, *b.clone())),
                (Mul, ..) => (b, join(value, Div, *a.clone())),
                (Div, true, _) => (a, join(value, Mul, *b.clone())),
                (Div, ..) => (b, join(*a.clone(), Div, value)),
                (Pow, true, _) if **b == number(2) => (a, self.signed(apply(Unary::Sqrt, value))),
                (Pow, true, _) => {
                    let size = if self.negative { apply(Unary::Abs, value) } else { value };
                    (a, self.signed(join(size, Pow, join(number(1), Div, *b.clone()))))
                }
                (Pow, ..) => (b, join(apply(Unary::Ln, value), Div, apply(Unary::Ln, *a.clone()))),
                (Min | Max, first, _) => (if first { a } else { b }, value),
                (Binary::Binomial, ..) => return None,
            },
            _ => return None,
        };
        self.isolate(inner, value)
    }

    /// An argument at which the function has this value.
    fn undone(&self, function: Unary, value: Expr) -> Option<Expr> {
        Some(match function {
            Unary::Neg => apply(Unary::Neg, value),
            Unary::Sqrt => join(value, Binary::Pow, number(2)),
            Unary::Ln => apply(Unary::Exp, value),
            Unary::Log2 => join(number(2), Binary::Pow, value),
            Unary::Exp => apply(Unary::Ln, value),
            Unary::Abs => self.signed(value),
            Unary::Atan => apply(Unary::Tan, value),
            // The others take one value at many arguments, or have no inverse in the language.
            _ => return None,
        })
    }

    /// The zero of an expression of the first degree in the variable.
    fn linear(&self, difference: &Expr) -> Option<Expr> {
        let zero = number(0);
        let constant = substituted(difference, &|slot| (slot == self.x).then_some(&zero))?;
        Some(join(apply(Unary::Neg, constant), Binary::Div, self.slope(difference)?))
    }

    fn slope(&self, expression: &Expr) -> Option<Expr> {
        Some(match expression {
            _ if !self.is_in(expression) => number(0),
            Expr::Slot(_) => number(1),
            Expr::Unary(Unary::Neg, a) => apply(Unary::Neg, self.slope(a)?),
            Expr::Binary(operator @ (Binary::Add | Binary::Sub), a, b) => {
                join(self.slope(a)?, *operator, self.slope(b)?)
            }
            Expr::Binary(operator @ (Binary::Mul | Binary::Div), a, b) if !self.is_in(b) => {
                join(self.slope(a)?, *operator, *b.clone())
            }
            Expr::Binary(Binary::Mul, a, b) if !self.is_in(a) => {
                join(*a.clone(), Binary::Mul, self.slope(b)?)
            }
            _ => return None,
        })
    }
}
