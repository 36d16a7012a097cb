//! The smoothing of the Euclidean norm.
//!
//! ‖x + rZ‖²/r² is χ² with d + 2K degrees of freedom, where K is Poisson with mean μ = ‖x‖²/(2r²).
//! So g(x) = r·E m_K, where m_k = √2·Γ((d + 1)/2 + k)/Γ(d/2 + k) is the mean of χ_{d+2k}.
//! A derivative in μ turns the terms into their forward differences, and m_{k+1} − m_k = m_k/(d + 2k).

use super::{Hessian, Smoothed};
use crate::scalar::{Int, Real};
use crate::{Error, Result, linalg};

/// The greatest ‖x‖/r. Beyond it exp(−μ) leaves the range of f64.
const FARTHEST: i64 = 36;

pub(super) fn smoothed<S: Real>(radius: &S, point: &[S]) -> Result<Smoothed<S>> {
    let (dim, length) = (point.len() as i64, linalg::norm(point));
    let reach = length.clone() / radius;
    if reach.is_nan() || reach > reach.int(FARTHEST) {
        let requirement = format!("at most {FARTHEST} for the smoothed Euclidean norm");
        return Err(Error::invalid("‖x‖/r", reach.to_f64(), requirement));
    }
    let [mut mean, mut first, mut second] = [0; 3].map(|zero| radius.int(zero));
    let mut chi_mean = mean_of_chi(dim, radius);
    for (k, chance) in poisson(reach.squared() / Int(2)).enumerate() {
        let degrees = dim + 2 * k as i64;
        let rise = &chi_mean / Int(degrees);
        mean.add_product(&chance, &chi_mean);
        first.add_product(&chance, &rise);
        second.sub_product(&chance, &(&rise / Int(degrees + 2)));
        chi_mean += rise;
    }
    let across = first / radius;
    let along = second * reach.squared() / radius + &across;
    let axis = if length.is_positive() { linalg::scaled(&length.inverse(), point) } else { point.to_vec() };
    Ok(Smoothed {
        value: mean * radius,
        gradient: linalg::scaled(&across, point),
        hessian: Hessian::Axial { axis, along, across },
    })
}

/// E χ_d, from E χ₁ = √(2/π) and E χ_k · E χ_{k+1} = k.
fn mean_of_chi<S: Real>(dim: i64, like: &S) -> S {
    (1..dim).fold((Int(2) / S::pi(like.precision())).sqrt(), |mean, k| Int(k) / mean)
}

/// P(K = 0), P(K = 1), … until the rest is far below rounding. `mean` is finite and moderate.
pub(super) fn poisson<S: Real>(mean: S) -> impl Iterator<Item = S> {
    let negligible = mean.epsilon().squared();
    let first = (0, (Int(-1) * &mean).exp());
    let next = move |(k, chance): &(i64, S)| {
        let spent = *chance <= negligible && mean.int(*k) >= mean;
        (!spent).then(|| (k + 1, chance.clone() * &mean / Int(k + 1)))
    };
    std::iter::successors(Some(first), next).map(|(_, chance)| chance)
}
