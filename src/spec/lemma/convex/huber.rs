//! f(x) = level + (m/2)‖z‖² + Σ φⱼ(tⱼ), where z = x − centre and t is z turned by reflections.
//!
//! Each φ has the slope `curvature`·t, held between `least` and `greatest`. That takes in quadratics,
//! Huber functions, kinks such as |t|, and affine functions.

use rug::Rational;

use super::Constants;
use crate::spec::expression::{Arithmetic, Binary, Literal, Relation};
use crate::spec::lemma::vector::{Linear, Vector};
use crate::spec::lemma::{Runs, Step};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Huber {
    pub centre: Runs<Literal>,
    pub level: Literal,
    /// m.
    pub strength: Literal,
    pub reflections: Vec<Runs<Literal>>,
    pub ridges: Vec<Ridge>,
}

/// One φ. `None` is infinite.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ridge {
    pub curvature: Option<Literal>,
    pub least: Option<Literal>,
    pub greatest: Option<Literal>,
    /// The slope that is chosen at 0 when the curvature is infinite.
    pub kink: Literal,
}

impl Ridge {
    fn held<A: Arithmetic>(&self, arithmetic: &A, slope: A::Value) -> A::Value {
        [(Binary::Max, &self.least), (Binary::Min, &self.greatest)].into_iter().fold(
            slope,
            |slope, (hold, end)| {
                end.as_ref()
                    .map_or(slope.clone(), |end| arithmetic.binary(hold, &slope, &arithmetic.number(end)))
            },
        )
    }

    fn ends(&self) -> impl Iterator<Item = &Literal> {
        self.least.iter().chain(&self.greatest)
    }

    /// φ(t) = max g·t − g²/(2·curvature), over the slopes g.
    fn value<A: Arithmetic>(&self, linear: &Linear<'_, A>, t: &A::Value) -> A::Value {
        let Some(curvature) = self.curvature.as_ref().map(|it| linear.0.number(it)) else {
            let lines = self.ends().map(|slope| linear.times(&linear.0.number(slope), t));
            return lines
                .reduce(|x, y| linear.0.binary(Binary::Max, &x, &y))
                .unwrap_or_else(|| linear.int(0));
        };
        let slope = self.held(linear.0, linear.times(&curvature, t));
        linear.times(&slope, &linear.minus(t, &linear.half(&linear.over(&slope, &curvature))))
    }

    fn slope<A: Arithmetic>(&self, linear: &Linear<'_, A>, t: &A::Value) -> Step<A::Value> {
        let zero = linear.int(0);
        let chosen = match (&self.curvature, &self.least, &self.greatest) {
            (Some(curvature), ..) => linear.times(&linear.0.number(curvature), t),
            (_, Some(least), _) if linear.holds(t, Relation::Below, &zero)? => linear.0.number(least),
            (.., Some(greatest)) if linear.holds(&zero, Relation::Below, t)? => linear.0.number(greatest),
            _ => linear.0.number(&self.kink),
        };
        Ok(self.held(linear.0, chosen))
    }

    /// The slope at the proximal point of t: that of the Moreau envelope.
    fn proximal_slope<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        step: &A::Value,
        t: &A::Value,
    ) -> A::Value {
        let radius = self.curvature.as_ref().map(|it| linear.over(&linear.int(1), &linear.0.number(it)));
        let width = radius.map_or(step.clone(), |radius| linear.plus(&radius, step));
        self.held(linear.0, linear.over(t, &width))
    }
}

impl Huber {
    /// Each ridge with its coordinate of z.
    fn along<A: Arithmetic>(&self, linear: &Linear<'_, A>, z: &Vector<A>) -> Vec<(&Ridge, A::Value)> {
        let turned = linear.reflected(z.clone(), self.reflections.iter().rev());
        let entry = |index| turned.get(index).cloned().unwrap_or_else(|| linear.int(0));
        self.ridges.iter().zip((1..).map(entry)).collect()
    }

    pub(super) fn value<A: Arithmetic>(&self, linear: &Linear<'_, A>, x: &Vector<A>) -> A::Value {
        let z = linear.subtract(x, &linear.lift(&self.centre));
        let bowl = linear.half(&linear.times(&linear.0.number(&self.strength), &linear.square(&z)));
        let ridges = self.along(linear, &z).into_iter().map(|(ridge, t)| ridge.value(linear, &t));
        ridges.fold(linear.plus(&linear.0.number(&self.level), &bowl), |sum, term| linear.plus(&sum, &term))
    }

    pub(super) fn subgradient<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        x: &Vector<A>,
    ) -> Step<Vector<A>> {
        let z = linear.subtract(x, &linear.lift(&self.centre));
        let slopes =
            self.along(linear, &z).iter().map(|(ridge, t)| ridge.slope(linear, t)).collect::<Step<_>>()?;
        Ok(linear.step(
            &linear.reflected(slopes, self.reflections.iter()),
            &linear.0.number(&self.strength),
            &z,
        ))
    }

    pub(super) fn prox<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        step: &A::Value,
        x: &Vector<A>,
    ) -> Vector<A> {
        // The quadratic part divides both the point and the step by 1 + step·m.
        let (one, centre) = (linear.int(1), linear.lift(&self.centre));
        let share =
            linear.over(&one, &linear.plus(&one, &linear.times(step, &linear.0.number(&self.strength))));
        let (z, step) = (linear.scale(&share, &linear.subtract(x, &centre)), linear.times(&share, step));
        let slopes =
            self.along(linear, &z).iter().map(|(it, t)| it.proximal_slope(linear, &step, t)).collect();
        let pull = linear.scale(&step, &linear.reflected(slopes, self.reflections.iter()));
        linear.add(&centre, &linear.subtract(&z, &pull))
    }

    pub(super) fn constants(&self) -> Option<Constants> {
        let (mut curvature, mut slopes) = (Some(Rational::new()), Some(Rational::new()));
        let mut has_minimiser = true;
        for ridge in &self.ridges {
            let [own, least, greatest] =
                [&ridge.curvature, &ridge.least, &ridge.greatest].map(|it| it.as_ref().map(|it| &it.exact));
            let ends = least.zip(greatest);
            if ends.is_some_and(|(least, greatest)| least > greatest)
                || own.map_or(ends.is_none(), |it| *it <= 0)
            {
                return None;
            }
            has_minimiser &= least.is_none_or(|it| *it <= 0) && greatest.is_none_or(|it| *it >= 0);
            curvature = curvature.zip(own).map(|(most, own)| most.max(own.clone()));
            slopes = slopes.zip(ends).map(|(sum, (a, b))| sum + a.clone().square().max(b.clone().square()));
        }
        let strength = &self.strength.exact;
        Some(Constants {
            strongly_convex: strength.clone(),
            smooth: curvature.map(|most| most + strength),
            squared_lipschitz: slopes,
            has_minimiser,
        })
    }
}
