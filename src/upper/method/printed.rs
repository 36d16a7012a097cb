//! The sizes that the printed constants ask for, in the units where L = R = 1.
//!
//! The proof of Theorem 4 takes p from ln(d/ε²) = 3(3p + 4), which is raised to 1 here. Theorem 7,
//! with γ = p, wants oracles accurate to δ = ε/(10²⁰p²). Algorithm 2 then needs a field within δ/6,
//! and Lemma 9 gives the samples for that. They are at least 64·36·10⁴⁰·4·ln(9)·ln(6·10²¹) > 10⁴⁵.

use crate::Error;
use crate::error::MEMORY_LIMIT;
use crate::scalar::{Float, Int, Precision, Real, decimal};
use crate::upper::sampling::sufficient_samples;

/// States the sizes for the relative `accuracy`, with a chance of 1 in 100 that a round fails.
pub(super) fn refusal<S: Real>(dim: usize, accuracy: &S) -> Error {
    // The sizes leave the range of f64 long before the accuracy does.
    let eps = Float::from_float(&accuracy.to_float(), Precision::of_bits(64));
    let logarithm = (eps.int(dim as i64) / eps.squared()).ln();
    let exponent = ((logarithm - Int(12)) / Int(9)).greater(eps.int(1));
    let delta = &eps / (eps.int(10).powi(20) * exponent.squared());
    let samples = sufficient_samples(dim, &(&delta / Int(6)), &eps.ratio(1, 100));
    let bytes_per_sample = 2.0 * dim as f64 * accuracy.precision().bytes_per_scalar();
    let [exponent, delta, samples] = [exponent, delta, samples].map(|size| decimal::format(&size, Some(3)));
    Error::too_large(
        format!("the method with the paper's constants (p = {exponent}, oracles accurate to δ = {delta}·L)"),
        format!("{samples} samples a round"),
        format!(
            "the {:.1e} that fit in memory; use the practical constants",
            MEMORY_LIMIT / bytes_per_sample
        ),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_refusal_states_the_printed_sizes() {
        // ln(d/ε²) = 30 gives p = 2, and δ = ε/(4·10²⁰) = 1.53e-27.
        let eps = 2.0 * (-15f64).exp();
        let field = eps / 4e20 / 6.0;
        let samples = 64.0 * (4.0 * 36f64.ln() * 4.0 * (10.0 / field).ln() + 100f64.ln()) / (field * field);
        let message = refusal(4, &eps).to_string();
        for part in ["p = 2,", "δ = 1.53e-27·L", &format!("{samples:.2e} samples"), "6.7e7 that fit"] {
            assert!(message.contains(part), "{part} in {message}");
        }
        assert!(refusal(1, &0.5).to_string().contains("p = 1,"));
    }
}
