//! A claim at one case, whose vectors and functions its expressions then know.

use super::object::Objects;
use super::{Space, Uses};
use crate::spec::Claim;
use crate::spec::claim::{Domain, Supplied, Written};
use crate::spec::expression::{Condition, Expr};
use crate::spec::point::{Coordinate, Point};

impl Claim {
    /// The variables that are not numbers: the slot and the domain of each.
    pub fn spaces(&self) -> impl Iterator<Item = (usize, &Space)> {
        self.domains.iter().enumerate().filter_map(|(slot, domain)| match domain {
            Domain::Objects(space) => Some((slot, &**space)),
            _ => None,
        })
    }

    pub fn has_objects(&self) -> bool {
        self.spaces().next().is_some()
    }

    /// Visits all but the domains: each quantified condition, and each other whole expression.
    fn visit_mut(&mut self, visit: &mut impl FnMut(Part<'_>)) {
        let rates = self
            .probability
            .iter_mut()
            .flat_map(|it| it.fails_at_least.iter_mut().chain([&mut it.fails_at_most]));
        self.lets
            .iter_mut()
            .chain(&mut self.derived)
            .chain(rates)
            .for_each(|it| visit(Part::Expr(&mut it.item)));
        for input in self.run.iter_mut().flat_map(|run| &mut run.inputs) {
            if let Some(Supplied::Number(expr)) = input {
                visit(Part::Expr(expr));
            }
        }
        let conditions = self.assume.iter_mut().chain(&mut self.given).chain(&mut self.conclusions);
        conditions.for_each(|it| visit_condition(&mut it.item, visit));
    }

    /// What its terms use, or `None` if it is made of plain expressions.
    pub fn uses(&self) -> Option<Uses> {
        let mut all: Option<Uses> = None;
        self.clone().visit_mut(&mut |part| match part {
            Part::Expr(Expr::Term(program)) => all.get_or_insert_default().join(&program.uses),
            Part::Condition(Condition::Quantified(program)) => {
                all.get_or_insert_default().join(&program.uses)
            }
            _ => {}
        });
        all
    }

    /// The claim about this point's vectors and functions. That they are in their domains is its first hypothesis.
    pub fn at(&self, point: &Point) -> Self {
        let object = |coordinate: &Coordinate| {
            if let Coordinate::Object(it) = coordinate { Some(it.clone()) } else { None }
        };
        let objects: Objects = point.0.iter().map(object).collect();
        let (mut bound, mut uses) = (self.clone(), Uses::default());
        bound.visit_mut(&mut |part| match part {
            Part::Expr(Expr::Term(program)) => {
                uses.minimised.extend(&program.uses.minimised);
                *program = program.bound(&objects);
            }
            Part::Condition(Condition::Quantified(program)) => {
                uses.minimised.extend(&program.uses.minimised);
                *program = program.bound(&objects);
            }
            _ => {}
        });
        let admissions = self.spaces().filter_map(|(slot, space)| {
            let item = space.admits(objects.get(slot)?.as_ref()?, uses.minimised.contains(&slot));
            Some(Written { text: format!("{} in its domain", self.names[slot]), item })
        });
        bound.assume.splice(..0, admissions);
        bound
    }
}

enum Part<'a> {
    Expr(&'a mut Expr),
    Condition(&'a mut Condition),
}

fn visit_condition(condition: &mut Condition, visit: &mut impl FnMut(Part<'_>)) {
    match condition {
        Condition::Compare(it) => {
            [&mut it.left, &mut it.right].into_iter().for_each(|side| visit(Part::Expr(side)))
        }
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter_mut().for_each(|it| visit_condition(it, visit))
        }
        Condition::Quantified(_) => visit(Part::Condition(condition)),
    }
}
