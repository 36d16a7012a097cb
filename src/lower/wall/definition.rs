//! Two slow evaluations of the wall that share no step with its closed form.
//!
//! One maximises h(y) + ∇h(y)·(x − y) over the closure of Ω, as Section 2.4 defines the wall. The
//! other is the formula of Lemma 3. Both try every set of cones that a direction can touch, and
//! find lengths by golden-section search.

use crate::lower::{Shape, Split};
use crate::scalar::{Int, Real, abs};
use crate::{Error, Result, linalg};

/// Each evaluation visits 2^N faces.
const MOST_VECTORS: usize = 12;

/// 𝒲(x) from its definition.
pub(crate) fn by_definition<S: Real>(shape: &Shape<S>, split: &Split<S>) -> Result<S> {
    check_count(split.along.len())?;
    let one = S::one(shape.precision());
    let correlation = best_on_sphere(&split.along, Some(&split.across_squared), &one, shape.cone_threshold());
    let correlation = split.unscaled(correlation);
    Ok(best_radius(shape, |radius| tangent_plane(shape, radius, &(correlation.clone() * radius))))
}

/// h(y) + ∇h(y)·(x − y), from ‖y‖ and y·x.
pub(crate) fn tangent_plane<S: Real>(shape: &Shape<S>, radius: &S, product: &S) -> S {
    let power = Int(1) + shape.exponent();
    let h = Int(2) * radius.clone().powf(&power);
    // ∇h(y) = (1+α) h(y) y / ‖y‖², as for any radial function that is homogeneous of degree 1+α.
    power * &h / radius.squared() * (product - radius.squared()) + h
}

/// The right side of Lemma 3, from the coordinates of w in V_i and from ‖z‖.
pub(crate) fn by_lemma_3<S: Real>(shape: &Shape<S>, w: &[S], z_length: &S) -> Result<S> {
    check_count(w.len())?;
    let (kappa, alpha) = (shape.cone_threshold(), shape.exponent());
    // The inner bracket is homogeneous in (a, b), so a is first chosen for a² + b² = 1.
    let longest = (kappa.int(w.len() as i64).sqrt() * kappa).lesser(kappa.int(1));
    let bracket = maximise(kappa.int(0), longest, kappa.epsilon(), |a| {
        let b = (Int(1) - a.squared()).greater(a.int(0)).sqrt();
        best_on_sphere(w, None, a, kappa) + b * z_length
    });
    Ok(best_radius(shape, |radius| {
        let power = radius.clone().powf(&(Int(1) + alpha));
        let gain = (Int(1) + alpha) * &power / radius.squared() * (bracket.clone() * radius);
        Int(2) * (gain - power * alpha)
    }))
}

/// max u·x over ‖u‖ = `length` and |uᵢ| ≤ κ. If there is a `residual` ‖z‖², u may leave the span.
fn best_on_sphere<S: Real>(w: &[S], residual: Option<&S>, length: &S, kappa: &S) -> S {
    let zero = kappa.int(0);
    let slack = Int(1) + Int(16) * kappa.epsilon();
    let on_face = |face: usize| {
        let (touching, free): (Vec<usize>, Vec<usize>) = (0..w.len()).partition(|i| face >> i & 1 == 1);
        let used = Int(touching.len() as i64) * kappa.squared();
        if used > length.squared() * &slack {
            return None;
        }
        // What is left of u points along what is left of x, and must stay out of the other cones.
        let left = (length.squared() - used).greater(kappa.int(0)).sqrt();
        let free: Vec<S> = free.into_iter().map(|i| abs(&w[i])).collect();
        let rest = (residual.unwrap_or(&zero) + linalg::sum_of_squares(&free, kappa.precision())).sqrt();
        let limit = rest.clone() * kappa * &slack;
        let touched = touching.into_iter().fold(kappa.int(0), |sum, i| sum + abs(&w[i]));
        free.into_iter().all(|size| size * &left <= limit).then(|| touched * kappa + left * rest)
    };
    (0..1 << w.len()).filter_map(on_face).fold(kappa.int(0), S::greater)
}

fn best_radius<S: Real>(shape: &Shape<S>, value: impl Fn(&S) -> S) -> S {
    let delta = shape.inner_radius();
    // The maximum is smooth, so half the digits of the radius give all the digits of the value.
    maximise(delta.clone(), delta.int(1), delta.epsilon().sqrt() * delta, value)
}

/// The maximum of a function with one peak on [`low`, `high`], whose place is found to within `width`.
fn maximise<S: Real>(mut low: S, mut high: S, width: S, value: impl Fn(&S) -> S) -> S {
    let ends = value(&low).greater(value(&high));
    let golden = (low.int(5).sqrt() - Int(1)) / Int(2);
    let probe = |from: &S, to: &S| {
        let place = (to.clone() - from) * &golden + from;
        (value(&place), place)
    };
    let halvings = ((high.clone() - &low) / width).log2().to_f64().max(0.0);
    let (mut left, mut right) = (probe(&high, &low), probe(&low, &high));
    // Three steps shrink the interval by more than four.
    for _ in 0..(1.5 * halvings) as usize {
        if left.0 < right.0 {
            low = left.1;
            left = std::mem::replace(&mut right, probe(&low, &high));
        } else {
            high = right.1;
            right = std::mem::replace(&mut left, probe(&high, &low));
        }
    }
    ends.greater(left.0).greater(right.0)
}

fn check_count(count: usize) -> Result<()> {
    if count <= MOST_VECTORS {
        return Ok(());
    }
    Err(Error::too_large("a slow evaluation of the wall", format!("{count} vectors"), MOST_VECTORS))
}
