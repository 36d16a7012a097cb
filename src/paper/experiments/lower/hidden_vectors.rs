//! Lemma 3 and property 2′: what the wall at x = w + z says about the vectors after vᵢ.

use super::{read_shape, with_shape};
use crate::experiments::{Experiment, Trial};
use crate::lower::wall::definition;
use crate::lower::{Shielded, frame, largest_magnitude};
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::{Error, Result, linalg};

pub(super) struct HiddenVectors;

impl Experiment for HiddenVectors {
    fn signature(&self) -> Signature {
        let summary =
            "The wall at x = w + z, with w in the span of the first i vectors and z orthogonal to it";
        with_shape(
            Signature::new("hidden-vectors", summary).count("dim", "d").count("vectors", "N, less than d"),
        )
        .count("known", "i, at most N")
        .real("along", "‖w‖, which counts as 0 if i is")
        .real("across", "‖z‖")
        .real("lean", "the largest vⱼ·z / ‖z‖ over j > i, unless such products cannot fit in a unit vector")
        .measures("wall", "𝒲(x)")
        .measures("formula", "the right side of Lemma 3, by a search; i is at most 12")
        .measures("redrawn_wall", "𝒲(x) after the later vectors are drawn again, orthogonal to z")
        .measures("gradient_change", "how far that moves ∇𝒲(x)")
        .measures("nemirovski", "𝒩(x)")
        .measures("level", "the first index that attains 𝒩(x)")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (shape, precision) = (read_shape(trial)?, trial.precision());
        let (dim, count, known) = (trial.size("dim")?, trial.size("vectors")?, trial.size("known")?);
        if known > count {
            return Err(Error::invalid("the number of known vectors", known, format!("at most {count}")));
        }
        let (along, across, lean) = (trial.real("along")?, trial.real("across")?, trial.real("lean")?);
        let stream = trial.stream();
        let function = Shielded::random(shape.clone(), dim, count, stream)?;
        let (revealed, hidden) = function.vectors().split_at(known);

        let mut leans: Vec<S> = hidden.iter().map(|_| S::lift(stream.uniform(), precision)).collect();
        let stretch = lean / largest_magnitude(&leans, along.int(0));
        linalg::scale(&mut leans, &stretch);
        // Half of the direction stays outside the frame, so that it does not rest on a cancellation.
        let excess = (Int(2) * (along.int(0) + linalg::norm_squared(&leans))).greater(along.int(1));
        linalg::scale(&mut leans, &excess.sqrt().inverse());
        let mut direction = frame::draw(function.vectors(), dim, precision, stream);
        linalg::scale(&mut direction, &(along.int(1) - linalg::norm_squared(&leans)).sqrt());
        frame::add_combination(&mut direction, &leans, hidden);
        let w = linalg::scaled(&along, &stream.direction(known, precision));
        let mut x = linalg::scaled(&across, &direction);
        frame::add_combination(&mut x, &w, revealed);

        let mut redrawn = [revealed, &[direction]].concat();
        while redrawn.len() <= count {
            redrawn.push(frame::draw(&redrawn, dim, precision, stream));
        }
        redrawn.remove(known);
        let (wall, other) = (function.wall(&x)?, Shielded::new(shape.clone(), redrawn)?.wall(&x)?);
        trial.record("gradient_change", linalg::distance(&wall.gradient, &other.gradient));
        trial.record("wall", wall.value);
        trial.record("redrawn_wall", other.value);
        if trial.wants("formula") {
            trial.record("formula", definition::by_lemma_3(&shape, &w, &across)?);
        }
        let nemirovski = shape.nemirovski(&frame::split(function.vectors(), &x));
        trial.record_count("level", nemirovski.slope.pins[0].index as u64 + 1);
        trial.record("nemirovski", nemirovski.value);
        Ok(())
    }
}
