//! The spec's own numbers and clauses at a solution of a program, in doubles.

use crate::prove::worst_case::kernel::{Atom, Case, Clause, Form, Id, Linear, ONE, Problem, Sign};
use crate::prove::worst_case::solver::Solution;

pub(super) struct Point<'a> {
    problem: &'a Problem<'a>,
    solution: &'a Solution,
    /// The value of each scalar atom.
    scalars: Vec<f64>,
}

impl<'a> Point<'a> {
    pub fn new(problem: &'a Problem<'a>, solution: &'a Solution) -> Self {
        let mut point = Self { problem, solution, scalars: Vec::new() };
        for (at, atom) in problem.trace.atoms.iter().enumerate() {
            point.scalars.push(match atom {
                Atom::Norm(vector, _) => point.product(vector, vector).max(0.0).sqrt(),
                Atom::Extreme { greatest, operands, .. } => {
                    let [a, b] = operands.map(|operand| point.number(operand));
                    if *greatest { a.max(b) } else { a.min(b) }
                }
                _ => point.entry(at, ONE),
            });
        }
        point
    }

    fn entry(&self, a: usize, b: usize) -> f64 {
        self.solution.gram[(a, b)] / self.solution.gram[(ONE, ONE)]
    }

    fn product(&self, u: &Linear, v: &Linear) -> f64 {
        let is_vector = |atom: usize| self.problem.trace.atoms[atom].is_vector();
        let entry = |a, b| if is_vector(a) { self.entry(a, b) } else { self.scalars[a] * self.scalars[b] };
        let v: Vec<_> = v.iter().map(|(b, it)| (b, it.to_f64())).collect();
        u.iter()
            .map(|(a, first)| first.to_f64() * v.iter().map(|&(b, it)| it * entry(a, b)).sum::<f64>())
            .sum()
    }

    /// The value of a form, and the size of its terms.
    fn form(&self, form: &Form) -> (f64, f64) {
        let linear = form.linear.iter().map(|(atom, it)| it.to_f64() * self.scalars[atom]);
        let products = form.products.iter().map(|(factor, u, v)| factor.to_f64() * self.product(u, v));
        linear.chain(products).fold((0.0, 1e-300), |(sum, size), term| (sum + term, size + term.abs()))
    }

    pub fn number(&self, id: Id) -> f64 {
        self.problem.trace.form(id).map_or(f64::NAN, |form| self.form(&form).0)
    }

    /// By what share of its size a clause holds. It is negative if the clause fails.
    pub fn room(&self, clause: &Clause) -> f64 {
        match clause {
            Clause::Given(given) => {
                let (value, size) = self.form(&given.fact.form);
                if given.fact.sign == Sign::Zero { -value.abs() / size } else { value / size }
            }
            Clause::All(parts) => parts.iter().map(|part| self.room(part)).fold(1.0, f64::min),
            Clause::Any(parts) => parts.iter().map(|part| self.room(part)).fold(-1.0, f64::max),
        }
    }

    /// The open `or` with the least room, and that room.
    pub fn most_violated(&self, case: &Case<'_>) -> Option<(usize, f64)> {
        case.open.iter().map(|clause| self.room(clause)).enumerate().min_by(|a, b| a.1.total_cmp(&b.1))
    }
}
