//! A set of conditions that is to be shown impossible, or else met.

use super::clause::Translator;
use super::{Clause, Coefficient, Form, Formula, Linear, ONE, Quadratic, Trace};
use crate::prove::worst_case::Obstacle;

#[derive(Debug)]
pub(crate) struct Problem<'a> {
    pub trace: &'a Trace,
    /// One for each hypothesis, and then the denial of the claim, if there is a claim.
    pub clauses: Vec<Clause>,
    /// A change of basis. Each vector atom in the combination is measured from that multiple of the given origin.
    shifts: Vec<(usize, Linear)>,
}

impl<'a> Problem<'a> {
    pub fn new(trace: &'a Trace, hypotheses: &[Formula], claim: Option<&Formula>) -> Result<Self, Obstacle> {
        let mut translator = Translator { trace, count: 0 };
        let parts = hypotheses.iter().map(|it| (it, false)).chain(claim.map(|it| (it, true)));
        let clauses = parts.map(|(part, deny)| translator.clause(part, deny)).collect::<Result<_, _>>()?;
        Ok(Self { trace, clauses, shifts: Vec::new() })
    }

    pub fn shifts(&self) -> &[(usize, Linear)] {
        &self.shifts
    }

    /// Changes the basis. That only renames the free vectors, provided that no origin itself moves.
    pub fn shift(&mut self, shifts: Vec<(usize, Linear)>) {
        let is_vector = |atom: usize| self.trace.atoms[atom].is_vector();
        let may_move = |atom| is_vector(atom) && shifts.iter().all(|(origin, _)| *origin != atom);
        let is_sound = |(origin, multiples): &(usize, Linear)| {
            is_vector(*origin) && multiples.iter().all(|(atom, it)| may_move(atom) && it.exact().is_some())
        };
        if shifts.iter().all(is_sound) {
            self.shifts = shifts;
        }
    }

    /// A combination in the basis that these shifts give.
    fn shifted(linear: &Linear, shifts: &[(usize, Linear)]) -> Linear {
        let mut shifted = linear.clone();
        for (origin, multiples) in shifts {
            for (atom, multiple) in multiples.iter() {
                shifted.add_term(
                    *origin,
                    linear.get(atom).map_or_else(Coefficient::default, |it| it.times(multiple)),
                );
            }
        }
        shifted
    }

    /// A form multiplied out, in the shifted basis.
    pub fn expanded(&self, form: &Form) -> Quadratic {
        Self::expanded_with(form, &self.shifts)
    }

    pub fn expanded_with(form: &Form, shifts: &[(usize, Linear)]) -> Quadratic {
        let mut sum = Quadratic::default();
        form.linear.iter().for_each(|(atom, coefficient)| sum.add_term((atom, ONE), coefficient.clone()));
        for (factor, u, v) in &form.products {
            sum.add_product(factor, &Self::shifted(u, shifts), &Self::shifted(v, shifts));
        }
        sum
    }
}
