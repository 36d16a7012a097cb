//! Convex functions, known only at the points where the claim looks at them.

use std::cmp::Ordering;
use std::rc::Rc;

use super::{Atom, Coefficient, Form, Id, Linear, Operation, Trace};
use crate::prove::worst_case::Obstacle;
use crate::spec::expression::Binary;

/// The constants that narrow the class of convex functions.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Class {
    pub smooth: Option<Id>,
    pub strongly_convex: Option<Id>,
    pub lipschitz: Option<Id>,
}

#[derive(Debug)]
pub(crate) struct Function {
    pub name: String,
    pub class: Class,
    /// L − m and its reciprocal, for a smooth function.
    pub gap: Option<[Id; 2]>,
    pub samples: Vec<Sample>,
}

/// A point, a subgradient there, and the value there.
#[derive(Clone, Debug)]
pub(crate) struct Sample {
    pub at: Id,
    pub point: Rc<Linear>,
    pub subgradient: Rc<Linear>,
    /// An atom.
    pub value: usize,
    /// The atom for the subgradient's norm, if the function is Lipschitz.
    pub slope: Option<usize>,
    pub origin: Origin,
}

/// Which subgradient a sample holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Origin {
    /// The one that `grad` gives.
    Query,
    /// Zero.
    Minimiser,
    /// (x − prox(f, t, x)) / t.
    Prox,
}

impl Trace {
    /// Declares a function, and gives its place.
    pub fn function(&mut self, name: &str, class: Class) -> Result<usize, Obstacle> {
        const EMPTY: Obstacle = "its class of functions is empty, or has only quadratics";
        let sign = |trace: &Self, id| trace.constant(id).map(Coefficient::sign);
        for constant in [class.strongly_convex, class.lipschitz].into_iter().flatten() {
            sign(self, constant)?.filter(|sign| sign.is_ge()).ok_or(EMPTY)?;
        }
        if let (Some(modulus), Some(_)) = (class.strongly_convex, class.lipschitz) {
            sign(self, modulus)?.filter(|sign| sign.is_eq()).ok_or(EMPTY)?;
        }
        let mut gap = None;
        if let Some(smooth) = class.smooth {
            let modulus = class.strongly_convex.unwrap_or_else(|| self.number(0));
            let difference = self.apply(Operation::Binary(Binary::Sub, smooth, modulus));
            sign(self, difference)?.filter(|sign| sign.is_gt()).ok_or(EMPTY)?;
            let reciprocal = self.apply(Operation::Reciprocal(difference));
            self.constant(reciprocal)?;
            gap = Some([difference, reciprocal]);
        }
        self.functions.push(Function { name: name.into(), class, gap, samples: Vec::new() });
        Ok(self.functions.len() - 1)
    }

    /// The sample that answers a query. At a kink, `grad` need not give the subgradient that `argmin` or `prox` did.
    pub fn answer(&self, function: usize, point: &Linear, needs_gradient: bool) -> Option<usize> {
        let Function { class, samples, .. } = &self.functions[function];
        let suits =
            |sample: &Sample| !needs_gradient || class.smooth.is_some() || sample.origin == Origin::Query;
        samples.iter().position(|sample| suits(sample) && sample.point.is_same(point))
    }

    pub(super) fn sample(
        &mut self,
        function: usize,
        at: Id,
        needs_gradient: bool,
    ) -> Result<Sample, Obstacle> {
        let point = self.vector(at)?;
        if let Some(known) = self.answer(function, &point, needs_gradient) {
            return Ok(self.functions[function].samples[known].clone());
        }
        let subgradient = self.subgradient(function)?;
        self.add_sample(function, at, point, subgradient, Origin::Query)
    }

    pub(super) fn minimiser(&mut self, function: usize, id: Id) -> Result<Rc<Linear>, Obstacle> {
        let point = Rc::new(Linear::term(self.atom(Atom::Vector(id))?, 1));
        Ok(self.add_sample(function, id, point, Linear::default(), Origin::Minimiser)?.point)
    }

    pub(super) fn prox(&mut self, function: usize, step: Id, x: Id, id: Id) -> Result<Rc<Linear>, Obstacle> {
        let (length, x) = (self.constant(step)?.clone(), self.vector(x)?);
        if length.sign() != Some(Ordering::Greater) {
            return Err("the step of a `prox` is not positive");
        }
        // Either the subgradient or the point may be the new atom. Between two functions a proof needs the
        // points to cancel exactly, which they would not once irrational weights had been multiplied together.
        let (point, subgradient) = if self.functions.len() > 1 && x.iter().any(|(_, it)| it.exact().is_none())
        {
            let reciprocal = self.apply(Operation::Reciprocal(step));
            let reciprocal = self.constant(reciprocal)?.clone();
            let point = Linear::term(self.atom(Atom::Vector(id))?, 1);
            let subgradient = x.minus(&point).times(&reciprocal);
            (Rc::new(point), subgradient)
        } else {
            let subgradient = self.subgradient(function)?;
            (Rc::new((*x).clone().plus(&length.negated(), &subgradient)), subgradient)
        };
        Ok(self.add_sample(function, id, point, subgradient, Origin::Prox)?.point)
    }

    fn subgradient(&mut self, function: usize) -> Result<Linear, Obstacle> {
        // The atom names a sample, so the sample's value and slope must fit too.
        self.room_for_scalars(2)?;
        Ok(Linear::term(self.atom(Atom::Subgradient(function, self.functions[function].samples.len()))?, 1))
    }

    fn add_sample(
        &mut self,
        function: usize,
        at: Id,
        point: Rc<Linear>,
        subgradient: Linear,
        origin: Origin,
    ) -> Result<Sample, Obstacle> {
        let subgradient = Rc::new(subgradient);
        let value = match self.answer(function, &point, false) {
            Some(known) => self.functions[function].samples[known].value,
            None => self.atom(Atom::Value(function, self.functions[function].samples.len()))?,
        };
        let is_bounded = self.functions[function].class.lipschitz.is_some() && origin != Origin::Minimiser;
        let slope = is_bounded.then(|| self.norm(subgradient.clone(), None)).transpose()?;
        let sample = Sample { at, point, subgradient, value, slope, origin };
        self.functions[function].samples.push(sample.clone());
        Ok(sample)
    }

    /// fᵢ − fⱼ − gⱼ·(xᵢ − xⱼ) − (m/2)‖xᵢ − xⱼ‖² − ‖gᵢ − gⱼ − m(xᵢ − xⱼ)‖² / (2(L − m)), which is never negative.
    pub(super) fn interpolation(&self, function: usize, i: usize, j: usize) -> Option<Form> {
        let Function { class, gap, samples, .. } = self.functions.get(function)?;
        let (at, from) = (samples.get(i)?, samples.get(j)?);
        let minus_half = |id| Some(self.constant(id).ok()?.scaled(&(-1, 2).into()));
        let step = Rc::new(at.point.minus(&from.point));
        let mut form = Form::atom(at.value).minus(&Form::atom(from.value));
        form = form.plus(&(-1).into(), &Form::product(&from.subgradient, &step));
        let mut turn = at.subgradient.minus(&from.subgradient);
        if let Some(modulus) = class.strongly_convex {
            form = form.plus(&minus_half(modulus)?, &Form::square(&step));
            turn = turn.plus(&self.constant(modulus).ok()?.negated(), &step);
        }
        if let Some([_, reciprocal]) = *gap {
            form = form.plus(&minus_half(reciprocal)?, &Form::square(&Rc::new(turn)));
        }
        Some(form)
    }
}
