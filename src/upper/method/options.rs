//! What a caller chooses.

use crate::scalar::Real;

/// A way to minimise an L-Lipschitz convex function to within ε, from a distance of R.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The method of Theorem 4, with depth about d^(1/3)·(LR/ε)^(2/3).
    #[default]
    Parallel,
    /// Accelerated randomized smoothing, with depth about d^(1/4)·LR/ε.
    Smoothing,
    /// Subgradient descent, with depth (LR/ε)².
    Subgradient,
}

impl Method {
    pub(crate) const ALL: [Self; 3] = [Self::Parallel, Self::Smoothing, Self::Subgradient];
    pub(crate) const NAMES: [&str; 3] = ["parallel", "smoothing", "subgradient"];

    /// `parallel`, `smoothing` or `subgradient`.
    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// The method with this [`name`](Self::name).
    pub fn named(name: &str) -> crate::Result<Self> {
        (Self::ALL.into_iter().find(|method| method.name() == name))
            .ok_or_else(|| crate::Error::invalid("the method", name, Self::NAMES.join(" or ")))
    }
}

/// The constants of [`Method::Parallel`]. The baselines have one set each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Constants {
    /// Sizes that a computer can run.
    #[default]
    Practical,
    /// The printed ones. For ε < LR they need over 10⁴⁵ samples a round, so the run is declined
    /// with an error that states the sizes.
    Paper,
}

/// The accuracy to reach, and how.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options<S> {
    /// ε, which is absolute.
    pub accuracy: S,
    /// The method.
    pub method: Method,
    /// Its constants.
    pub constants: Constants,
    /// Fixes every random draw.
    pub seed: u64,
}

impl<S: Real> Options<S> {
    /// The parallel method with practical constants and the seed 0.
    pub fn new(accuracy: S) -> Self {
        Self { accuracy, method: Method::default(), constants: Constants::default(), seed: 0 }
    }
}
