//! Derivatives of terms.

use super::{Form, Function, Operator, Term};

fn opposite(term: Term) -> Term {
    if term.is(0) { term } else { term.negated() }
}

/// The derivative of erf at `a`.
fn error_density(a: &Term) -> Term {
    let scale = Term::number(2).over(&Term::new(Form::Pi).apply(Function::Sqrt));
    scale.times(&a.apply(Function::Whole(2)).negated().apply(Function::Exp))
}

/// The derivative in variable `x`, wherever [`is_smooth`] holds.
pub(crate) fn slope(term: &Term, x: usize) -> Term {
    match term.form() {
        _ if !term.mentions(x) => Term::number(0),
        Form::Unary(function, a) => {
            let da = slope(a, x);
            match function {
                Function::Neg => opposite(da),
                Function::Sqrt => da.over(&Term::number(2).join(Operator::Mul, term)),
                Function::Ln => da.over(a),
                Function::Exp => da.times(term),
                Function::Sin => da.times(&a.apply(Function::Cos)),
                Function::Cos => opposite(da.times(&a.apply(Function::Sin))),
                Function::Atan => da.over(&Term::number(1).plus(&a.apply(Function::Whole(2)))),
                Function::Erf => da.times(&error_density(a)),
                Function::Erfc => opposite(da.times(&error_density(a))),
                Function::Whole(n) => {
                    Term::number(*n).times(&da.times(&a.apply(Function::Whole(n.saturating_sub(1)))))
                }
                Function::Abs | Function::Factorial => term.clone(),
            }
        }
        Form::Binary(operator, a, b) => {
            let (da, db) = (slope(a, x), slope(b, x));
            match operator {
                Operator::Add => da.plus(&db),
                Operator::Sub => da.plus(&opposite(db)),
                Operator::Mul => da.times(b).plus(&a.times(&db)),
                Operator::Div => da.over(b).plus(&opposite(a.times(&db).over(&b.apply(Function::Whole(2))))),
                Operator::Power => db.times(&a.apply(Function::Ln)).plus(&b.times(&da).over(a)).times(term),
                Operator::Min | Operator::Max | Operator::Binomial => term.clone(),
            }
        }
        _ => Term::number(1),
    }
}

/// Whether the term is differentiable in `x`, given a test for positive terms.
pub(crate) fn is_smooth(term: &Term, x: usize, positive: &impl Fn(&Term) -> bool) -> bool {
    let smooth = |part| is_smooth(part, x, positive);
    match term.form() {
        _ if !term.mentions(x) => true,
        Form::Unary(Function::Abs | Function::Factorial, _) => false,
        Form::Binary(Operator::Min | Operator::Max | Operator::Binomial, ..) => false,
        Form::Unary(Function::Sqrt | Function::Ln, a) => smooth(a) && positive(a),
        Form::Unary(_, a) => smooth(a),
        Form::Binary(Operator::Div, a, b) => {
            smooth(a) && smooth(b) && (!b.mentions(x) || positive(&b.apply(Function::Abs)))
        }
        Form::Binary(Operator::Power, a, b) => smooth(a) && smooth(b) && positive(a),
        Form::Binary(_, a, b) => smooth(a) && smooth(b),
        _ => true,
    }
}
