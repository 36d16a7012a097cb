//! The law of the hidden vectors for which Theorem 1 is proved in Coq, in `formal/Statements/SignLaw.v`.
//!
//! Keep an orthonormal basis b₁, …, b_d. To draw place t, put v = Σ ±bᵢ / √(d − t + 1) over i ≥ t, and
//! reflect the basis so that v stands at place t. The basis is never formed: it is a product of
//! reflections, and each is known from its signs.

use crate::linalg;
use crate::scalar::{Int, Precision, Real};

pub(crate) struct SignLaw<S> {
    dim: usize,
    precision: Precision,
    /// For each draw so far, its place and the unit normal of its mirror, from that coordinate on.
    mirrors: Vec<(usize, Vec<S>)>,
}

impl<S: Real> SignLaw<S> {
    pub fn new(dim: usize, precision: Precision) -> Self {
        Self { dim, precision, mirrors: Vec::new() }
    }

    /// Draws the vector at `place`, counted from 0 and below `dim` − 1. The earlier places stay as they are.
    pub fn draw(&mut self, place: usize, mut is_plus: impl FnMut() -> bool) -> Vec<S> {
        let one = S::one(self.precision);
        let entry = one.int((self.dim - place) as i64).sqrt().inverse();
        let mut vector = linalg::zeros(place, self.precision);
        vector.extend((place..self.dim).map(|_| if is_plus() { entry.clone() } else { -entry.clone() }));

        let mut mirror = vector[place..].to_vec();
        mirror[0] -= &one;
        linalg::normalise(&mut mirror);
        for (start, normal) in self.mirrors.iter().rev() {
            let part = &mut vector[*start..];
            linalg::add_scaled(part, &(linalg::dot(normal, part) * Int(-2)), normal);
        }
        self.mirrors.push((place, mirror));
        vector
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Stream;

    /// The definition, with the whole basis written out.
    fn draw_by_definition(basis: &mut [Vec<f64>], place: usize, signs: &[bool]) {
        let entry = (signs.len() as f64).sqrt().recip();
        let mut normal = basis[place].clone();
        for (row, plus) in basis[place..].iter().zip(signs) {
            linalg::add_scaled(&mut normal, &if *plus { -entry } else { entry }, row);
        }
        for row in basis {
            let factor = -2.0 * linalg::dot(&normal, row) / linalg::norm_squared(&normal);
            linalg::add_scaled(row, &factor, &normal);
        }
    }

    #[test]
    fn draws_and_redraws_are_those_of_the_definition() {
        let (dim, mut stream) = (7, Stream::new(0, "signs", 0));
        let mut basis: Vec<Vec<f64>> =
            (0..dim).map(|i| (0..dim).map(|j| f64::from(i == j)).collect()).collect();
        let mut law = SignLaw::<f64>::new(dim, Precision::F64);
        for place in (0..dim - 1).flat_map(|kept| kept..dim - 1) {
            let signs: Vec<_> = (place..dim).map(|_| stream.index(2) == 1).collect();
            draw_by_definition(&mut basis, place, &signs);
            let mut tosses = signs.iter();
            let vector = law.draw(place, || *tosses.next().unwrap());
            assert!(linalg::distance(&vector, &basis[place]) < 1e-13, "{place} {vector:?} {basis:?}");
            assert_eq!(tosses.next(), None);
        }
    }
}
