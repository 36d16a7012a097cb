//! The chances that Algorithm 1 damps a sample, when x is drawn around y and s = ‖y − c‖/r.

use super::euclidean::poisson;
use crate::scalar::{Int, Real, exp, ln, sqrt};

/// P(‖x − c‖ > `bound`·r) for s ≤ 1: the tail of a χ² law with non-centrality s².
///
/// It is E Q(d/2 + K, z) for z = `bound`²/2 and K Poisson with mean s²/2, where Q is the regularised
/// upper gamma function: Q(0, z) = 0, Q(1/2, z) = erfc √z, Q(a + 1, z) = Q(a, z) + zᵃe⁻ᶻ/Γ(a + 1).
pub(crate) fn norm_tail<S: Real>(dim: usize, s: &S, bound: &S) -> S {
    let z = bound.squared() / Int(2);
    let mut shape = z.ratio(dim as i64 % 2, 2);
    let mut tail = if dim % 2 == 1 { sqrt(&z).erfc() } else { z.int(0) };
    // Terms are carried as logarithms, since e⁻ᶻ alone underflows in high dimension.
    let mut log_term = &shape * ln(&z) - &z - (&shape + Int(1)).ln_gamma();
    let mut raise = |tail: &mut S| {
        *tail += exp(&log_term);
        shape += Int(1);
        log_term += (z.clone() / &shape).ln();
    };
    (0..dim / 2).for_each(|_| raise(&mut tail));
    let mut total = bound.int(0);
    for chance in poisson(s.squared() / Int(2)) {
        total.add_product(&chance, &tail);
        raise(&mut tail);
    }
    total
}

/// P(|(x − c)·(y − c)| > r²/2). That product over r² is normal, with mean s² and variance s².
pub(crate) fn slab_tail<S: Real>(s: &S) -> S {
    let beyond = |gap: S| (gap / s / s.int(2).sqrt()).erfc() / Int(2);
    beyond(s.ratio(1, 2) - s.squared()) + beyond(s.ratio(1, 2) + s.squared())
}
