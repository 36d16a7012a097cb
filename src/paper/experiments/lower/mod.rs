//! Experiments on the lower bound.

mod cone_tail;
mod game;
mod hidden_vectors;
mod instance;
mod one_query;
mod parameters;
mod wall;
mod wall_pair;

use crate::Result;
use crate::experiments::{Registry, Trial};
use crate::lower::Shape;
use crate::scalar::Real;
use crate::spec::Signature;

pub(super) fn register(registry: Registry) -> Registry {
    registry
        .with(parameters::TheoremParameters)
        .with(wall::Wall)
        .with(wall_pair::WallPair)
        .with(hidden_vectors::HiddenVectors)
        .with(cone_tail::ConeTail)
        .with(game::PlayGame)
        .with(one_query::OneQuery)
}

/// Adds the inputs that [`read_shape`] reads.
fn with_shape(signature: Signature) -> Signature {
    signature
        .real("kappa", "the cone threshold κ")
        .real("delta", "the radius δ at which the wall begins")
        .real("gamma", "the drop γ between levels of Nemirovski's function")
        .or("0")
}

fn read_shape<S: Real>(trial: &Trial<'_, S>) -> Result<Shape<S>> {
    Shape::new(trial.real("kappa")?, trial.real("delta")?, trial.real("gamma")?)
}
