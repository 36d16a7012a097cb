//! Smooth test functions whose minimiser and Lipschitz constants are known.
//!
//! ```text
//! g(x) = L·w^q · Σ φ(σᵢ·⟨bᵢ, x − x*⟩/w)
//! ```
//!
//! φ has its minimum 0 at 0, and its derivative of order q − 1 has the Lipschitz constant 1. The
//! matrix with the rows σᵢbᵢ has a norm of at most 1. So g* = 0, and that derivative of g has the
//! Lipschitz constant L.

use super::chain::{self, Chain};
use super::frame::Frame;
use crate::error::check_memory;
use crate::experiments::Trial;
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::acceleration::{Smooth, checks};
use crate::{Error, Result, linalg};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Profile {
    /// |t|^q/q!.
    Power,
    /// A multiple of √(1 + t²) − 1.
    Hyperbola,
    /// A multiple of 1 − cos(πt), which is not convex.
    Cosine,
    /// max(t, 0)^q/q!, on which the proximal step has a kink.
    Ramp,
}

#[derive(Clone, Debug)]
pub(super) struct Objective<S> {
    pub minimizer: Vec<S>,
    frame: Frame<S>,
    shape: Profile,
    degree: i32,
    /// σᵢ/w.
    rates: Vec<S>,
    height: S,
}

/// A signature that starts with the inputs of g.
pub(super) fn signature(name: &'static str, summary: &'static str) -> Signature {
    Signature::new(name, summary)
        .choice("shape", &["power", "hyperbola", "cosine", "ramp"], "g along each axis; `cosine` is not convex, and `ramp` is the power on one side only")
        .or("power")
        .choice("frame", &["axes", "rotated", "chain"], "g's axes: the coordinates, a random orthonormal basis, or the differences of neighbouring coordinates")
        .or("axes")
        .count("degree", "q from 2 to 4: the power, and one more than the order of the Lipschitz derivative")
        .or("2")
        .real("lipschitz", "the Lipschitz constant of g's derivative of order q − 1")
        .or("1")
        .real("width", "the length over which the hyperbola or the cosine bends")
        .or("1")
        .count("dim", "the number of variables; but in a chain, each axis is 3 times wider than the last, in cycles of 8")
        .or("1")
        .real("optimum", "‖x*‖")
        .or("1")
}

impl<S: Real> Objective<S> {
    pub fn new(shape: Profile, degree: i32, lipschitz: S, width: S, minimizer: Vec<S>) -> Self {
        let steepest = match (shape, degree) {
            (Profile::Power | Profile::Ramp, _) | (Profile::Hyperbola, 2) => width.int(1),
            (Profile::Hyperbola, 3) => width.ratio(48, 25) / width.int(5).sqrt(),
            (Profile::Hyperbola, _) => width.int(3),
            (Profile::Cosine, _) => S::pi(width.precision()).powi(degree),
        };
        let rates = (0..minimizer.len() as u32).map(|i| width.ratio(1, 3i64.pow(i % 8)) / &width).collect();
        let height = lipschitz * width.powi(degree) / steepest;
        Self { minimizer, frame: Frame::Axes, shape, degree, rates, height }
    }

    /// The same profile along other axes.
    pub fn in_frame(mut self, frame: Frame<S>) -> Self {
        if matches!(frame, Frame::Chain) {
            // Taking differences can double a length.
            let rate = &self.rates[0] / Int(2);
            self.rates.fill(rate);
        }
        Self { frame, ..self }
    }

    /// g as a quadratic chain, if it is one.
    pub fn as_chain(&self) -> Option<Chain<'_, S>> {
        let is_chain = matches!((&self.frame, self.shape, self.degree), (Frame::Chain, Profile::Power, 2));
        is_chain.then(|| Chain::new(&self.minimizer, self.rates[0].squared() * &self.height))
    }

    pub fn draw(trial: &mut Trial<'_, S>) -> Result<Self> {
        let (dim, degree, precision) = (trial.size("dim")?, trial.count("degree")?, trial.precision());
        let (lipschitz, width, optimum) =
            (trial.real("lipschitz")?, trial.real("width")?, trial.real("optimum")?);
        checks::positive("lipschitz", &lipschitz)?;
        checks::positive("width", &width)?;
        checks::at_least("optimum", &optimum, 0)?;
        if dim == 0 {
            return Err(Error::invalid("dim", dim, "at least 1"));
        }
        if !(2..=4).contains(&degree) {
            return Err(Error::invalid("degree", degree, "2, 3 or 4"));
        }
        check_memory("a dense Hessian", (dim as f64).powi(2) * precision.bytes_per_scalar())?;
        let shape = match trial.choice("shape")? {
            "power" => Profile::Power,
            "hyperbola" => Profile::Hyperbola,
            "ramp" => Profile::Ramp,
            _ => Profile::Cosine,
        };
        let random = trial.stream().direction(dim, precision);
        let (frame, direction) = match trial.choice("frame")? {
            "axes" => (Frame::Axes, random),
            "rotated" => (Frame::rotated(dim, trial.stream(), precision)?, random),
            _ => (Frame::Chain, chain::taut(dim, precision)),
        };
        Ok(Self::new(shape, degree as i32, lipschitz, width, linalg::scaled(&optimum, &direction))
            .in_frame(frame))
    }

    /// ‖x − x*‖.
    pub fn distance(&self, point: &[S]) -> S {
        linalg::distance(point, &self.minimizer)
    }

    /// A random point as far from x* as the input says.
    pub fn draw_point(&self, trial: &mut Trial<'_, S>, input: &str) -> Result<Vec<S>> {
        let distance = trial.real(input)?;
        let direction = trial.stream().direction(self.dim(), distance.precision());
        Ok(linalg::combine(&distance.int(1), &self.minimizer, &distance, &direction))
    }

    /// The derivative of φ of an order up to 3, before φ is scaled.
    fn profile(&self, t: S, order: i32) -> S {
        match self.shape {
            Profile::Ramp if !t.is_positive() => t.int(0),
            Profile::Power | Profile::Ramp if order > self.degree => t.int(0),
            Profile::Power | Profile::Ramp => {
                let left = self.degree - order;
                let factorial = t.int((1..=i64::from(left)).product());
                let flipped = t.is_negative() && order % 2 == 1;
                let size = t.abs().powi(left) / factorial;
                if flipped { -size } else { size }
            }
            Profile::Hyperbola => {
                let root = (Int(1) + t.squared()).sqrt();
                match order {
                    0 => t.squared() / (Int(1) + root),
                    1 => t / root,
                    2 => root.powi(3).inverse(),
                    _ => Int(-3) * t / root.powi(5),
                }
            }
            Profile::Cosine => {
                let pi = S::pi(t.precision());
                let phase = (t.ratio(order.into(), 2) + &t) * &pi;
                t.int((order == 0).into()) - phase.cos() * pi.powi(order)
            }
        }
    }

    /// The derivative of g of this order along each axis.
    fn partials(&self, point: &[S], order: i32) -> impl Iterator<Item = S> + use<'_, S> {
        let offsets = self.frame.coordinates(linalg::difference(point, &self.minimizer));
        offsets.into_iter().zip(&self.rates).map(move |(offset, rate)| {
            let outer = self.profile(offset * rate, order) * &self.height;
            (0..order).fold(outer, |product, _| product * rate)
        })
    }
}

impl<S: Real> Smooth<S> for Objective<S> {
    fn dim(&self) -> usize {
        self.minimizer.len()
    }

    fn value_at(&self, point: &[S]) -> S {
        self.partials(point, 0).fold(self.height.int(0), |sum, term| sum + term)
    }

    fn gradient_at(&self, point: &[S]) -> Vec<S> {
        self.frame.combination(self.partials(point, 1).collect())
    }

    fn hessian_at(&self, point: &[S]) -> Vec<S> {
        self.frame.matrix(self.partials(point, 2).collect())
    }

    fn third_derivative_at(&self, point: &[S], direction: &[S]) -> Option<Vec<S>> {
        let along = self.frame.coordinates(direction.to_vec());
        Some(self.frame.matrix(self.partials(point, 3).zip(along).map(|(partial, h)| partial * h).collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Stream;
    use crate::scalar::Precision;
    use crate::upper::acceleration::newton::apply;

    const PROFILES: [Profile; 4] = [Profile::Power, Profile::Hyperbola, Profile::Cosine, Profile::Ramp];

    #[test]
    fn in_every_frame_the_derivatives_match_differences() {
        let rotated = Frame::rotated(3, &mut Stream::new(0, "frame", 0), Precision::F64).unwrap();
        let (x, v) = ([0.9, -0.3, 0.4], [0.5, 0.2, -0.7]);
        let [above, below] = [1e-6, -1e-6].map(|t| linalg::combine(&1.0, &x, &t, &v));
        for frame in [Frame::Axes, rotated, Frame::Chain] {
            let is_separable = matches!(frame, Frame::Axes);
            let g = Objective::new(Profile::Hyperbola, 3, 3.0, 0.7, vec![0.2, -0.4, 0.1]).in_frame(frame);
            let error = |of: &dyn Fn(&[f64]) -> Vec<f64>, slope: Vec<f64>| {
                linalg::distance(&linalg::combine(&5e5, &of(&above), &-5e5, &of(&below)), &slope)
            };
            assert!(error(&|x| vec![g.value_at(x)], vec![linalg::dot(&g.gradient_at(&x), &v)]) < 1e-8);
            assert!(error(&|x| g.gradient_at(x), apply(&g.hessian_at(&x), &v)) < 1e-8);
            assert!(error(&|x| g.hessian_at(x), g.third_derivative_at(&x, &v).unwrap()) < 1e-8);
            assert_eq!(g.hessian_at(&x)[1] == 0.0, is_separable);
        }
    }

    #[test]
    fn each_derivative_is_the_slope_of_the_last() {
        for (shape, degree) in PROFILES.into_iter().flat_map(|shape| (2..=4).map(move |q| (shape, q))) {
            let g = Objective::new(shape, degree, 3.0, 0.7, vec![0.2, -0.4]);
            for order in 0..3 {
                let at =
                    |shift: f64, order| g.partials(&[-0.3 + shift, 0.9 + shift], order).collect::<Vec<_>>();
                for ((above, below), slope) in
                    at(1e-6, order).iter().zip(at(-1e-6, order)).zip(at(0.0, order + 1))
                {
                    assert!(((above - below) / 2e-6 - slope).abs() < 1e-7, "{shape:?} {degree} {order}");
                }
            }
        }
    }

    #[test]
    fn the_lipschitz_constant_is_attained_and_not_passed() {
        for (shape, degree) in PROFILES.into_iter().flat_map(|shape| (2..=4).map(move |q| (shape, q))) {
            let g = Objective::new(shape, degree, 3.0, 0.7, vec![0.0]);
            let at = |i: i32| g.partials(&[f64::from(i) / 1000.0], degree - 1).sum::<f64>();
            let steepest = (-2000..2000).map(|i| (at(i + 1) - at(i)).abs() * 1000.0).fold(0.0, f64::max);
            assert!((2.999..3.0 + 1e-9).contains(&steepest), "{shape:?} {degree}: {steepest}");
        }
    }
}
