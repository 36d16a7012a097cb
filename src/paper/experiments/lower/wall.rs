//! The shielded function at one point.

use super::instance::{Instance, with_instance};
use crate::experiments::{Experiment, Trial};
use crate::lower::wall::{definition, support};
use crate::lower::{Shape, largest_magnitude};
use crate::scalar::Real;
use crate::spec::Signature;
use crate::{Result, linalg};

pub(super) struct Wall;

impl Experiment for Wall {
    fn signature(&self) -> Signature {
        with_instance(Signature::new(
            "wall",
            "The wall, Nemirovski's function and their maximum f at a point x",
        ))
        .real("other_kappa", "a second cone threshold")
        .optional()
        .real(
            "slope_kappa",
            "a flaw for controls: duality_gap takes the slope of the wall with this threshold",
        )
        .optional()
        .measures("wall", "𝒲(x), in closed form")
        .measures("nemirovski", "𝒩(x)")
        .measures("value", "f(x)")
        .measures("norm", "‖x‖")
        .measures("correlation", "the largest |vᵢ·x| / ‖x‖, or 0 at the origin")
        .measures("support", "the supremum of x·y / ‖y‖ over Ω")
        .measures("touched_cones", "how many cones hold the point of contact of the best tangent plane")
        .measures("definition", "𝒲(x), by a search over Ω; N is at most 12")
        .measures("other_wall", "𝒲(x) with other_kappa in place of κ")
        .measures("duality_gap", "the distance between the primal and dual values of 𝒲(x); dense only")
        .measures("minimum_lower", "a lower bound on f*, the least value of f on the unit ball")
        .measures("minimum_upper", "an upper bound on f*")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let instance = Instance::read(trial)?;
        let (kind, radius) = (trial.choice("point")?, trial.real("radius")?);
        let x = instance.point(kind, &radius, trial.stream())?;
        let (shape, split) = (&instance.shape, instance.split(&x).1);
        for piece in ["wall", "nemirovski", "value"] {
            if trial.wants(piece) {
                trial.record(piece, instance.evaluate(piece, &x)?.value);
            }
        }
        let reach = largest_magnitude(&split.along, radius.int(0));
        trial.record("correlation", if reach.is_zero() { reach } else { reach / &split.norm });
        trial.record("norm", linalg::norm(&x));
        let support = support(&split, shape.cone_threshold());
        trial.record_count("touched_cones", support.pins.len() as u64);
        trial.record("support", split.unscaled(support.value));
        if trial.wants("definition") {
            trial.record("definition", definition::by_definition(shape, &split)?);
        }
        let other = |kappa| Shape::new(kappa, shape.inner_radius().clone(), radius.int(0));
        if trial.wants("other_wall") {
            trial.record("other_wall", other(trial.real("other_kappa")?)?.wall(&split).value);
        }
        if trial.wants("duality_gap") {
            let answering =
                if trial.has("slope_kappa") { other(trial.real("slope_kappa")?)? } else { shape.clone() };
            trial.record("duality_gap", instance.duality_gap(&answering, &x)?);
        }
        if trial.wants("minimum_lower") || trial.wants("minimum_upper") {
            let (minimum, _) = shape.minimum(instance.count);
            trial.record("minimum_lower", minimum.lower);
            trial.record("minimum_upper", minimum.upper);
        }
        Ok(())
    }
}
