//! The derivatives of the elementary functions, to any order.
//!
//! Each function f solves an equation (p₀ + p₁y + p₂y²) f″ + (q₀ + q₁y) f′ + r f = 0.
//! Differentiating it k times gives derivative k + 2 from the two before.

use super::Operator::{Add, Div, Mul};
use super::coefficient::{Coefficient, Coefficients};
use super::{Function, Term, slope};

pub(super) struct Equation {
    /// The function, of variable 0.
    pub solution: Term,
    /// A term that is positive where the function is smooth.
    pub guard: Term,
    p: [i64; 3],
    q: [i64; 2],
    r: i64,
}

impl Equation {
    /// `None` for a function that has a kink, or needs no series.
    pub fn of(function: Function) -> Option<Self> {
        let (y, one) = (Term::variable(0), Term::number(1));
        let (guard, p, q, r) = match function {
            Function::Exp => (one, [1, 0, 0], [-1, 0], 0),
            Function::Sin | Function::Cos => (one, [1, 0, 0], [0, 0], 1),
            Function::Atan => (one, [1, 0, 1], [0, 2], 0),
            Function::Erf | Function::Erfc => (one, [1, 0, 0], [0, 2], 0),
            Function::Ln => (y.clone(), [0, 1, 0], [1, 0], 0),
            Function::Sqrt => (y.clone(), [0, 2, 0], [1, 0], 0),
            Function::Neg | Function::Abs | Function::Factorial | Function::Whole(_) => return None,
        };
        Some(Self { solution: y.apply(function), guard, p, q, r })
    }

    pub fn of_reciprocal() -> Self {
        let y = Term::variable(0);
        Self {
            solution: Term::number(1).over(&y),
            guard: y.apply(Function::Abs),
            p: [0, 1, 0],
            q: [2, 0],
            r: 0,
        }
    }

    /// Derivative k + 2 at variable 0, where derivatives k and k + 1 are variables 1 and 2.
    fn recurrence(&self, k: i64) -> Term {
        let Self { p: [p0, p1, p2], q: [q0, q1], r, .. } = *self;
        let ([y, lower, higher], n) = ([0, 1, 2].map(Term::variable), |value: i64| Term::number(value));
        let leading = n(p0).plus(&n(p1).times(&y)).plus(&n(p2).times(&y.apply(Function::Whole(2))));
        let middle = n(q0 + k * p1).plus(&n(q1 + 2 * k * p2).times(&y));
        let last = n(r + k * q1 + k * (k - 1) * p2);
        middle.join(Mul, &higher).join(Add, &last.join(Mul, &lower)).join(Div, &leading).negated()
    }

    /// Derivatives 0 to `order` at y.
    pub fn derivatives(
        &self,
        arithmetic: &Coefficients<'_>,
        y: &Coefficient,
        order: usize,
    ) -> Option<Vec<Coefficient>> {
        let mut found = vec![arithmetic.evaluate(&self.solution, &[y])?];
        found.push(arithmetic.evaluate(&slope(&self.solution, 0), &[y])?);
        for k in 0..order.saturating_sub(1) {
            found.push(arithmetic.evaluate(&self.recurrence(k as i64), &[y, &found[k], &found[k + 1]])?);
        }
        Some(found)
    }
}
