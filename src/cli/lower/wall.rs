//! `shieldwall wall`.

use std::path::PathBuf;

use serde::Serialize;

use super::{labelled, short};
use crate::Result;
use crate::cli::output::Output;
use crate::lower::{Evaluation, WallFile};
use crate::scalar::{Precision, Real, with_scalar};

pub(super) const HELP: &str = "The file, in YAML or JSON:\n\n  \
    kappa: 0.1\n  delta: 0.25\n  gamma: 0.01\n  \
    vectors: [[1, 0, 0], [0, 1, 0]]       # orthonormal rows, fewer than the dimension\n  \
    points: [[0, 0, 0.64], [0.5, 0, 0]]   # rows in the unit ball";
/// The text shows this many coordinates of a gradient.
const SHOWN: usize = 6;

#[derive(Debug, clap::Args)]
pub(in crate::cli) struct Arguments {
    /// A file with `kappa`, `delta`, `gamma`, `vectors` and `points`
    file: PathBuf,
    /// `f64`, or a number of bits
    #[arg(long, value_name = "P", default_value_t)]
    precision: Precision,
}

#[derive(Serialize)]
struct Document {
    alpha: String,
    minimum_lower: String,
    minimum_upper: String,
    points: Vec<Point>,
}

#[derive(Serialize)]
struct Point {
    wall: String,
    wall_gradient: Vec<String>,
    nemirovski: String,
    value: String,
    gradient: Vec<String>,
    duality_gap: String,
}

impl Arguments {
    pub(super) fn run(&self, output: &Output) -> Result<()> {
        with_scalar!(self.precision, run(self, output))
    }
}

fn run<S: Real>(arguments: &Arguments, output: &Output) -> Result<()> {
    let WallFile { function, points } = WallFile::<S>::read(&arguments.file, arguments.precision)?;
    let (minimum, alpha) = (function.minimum(), function.shape().exponent());
    let sizes = format!("d = {}, N = {}, α = {}", function.dim(), function.vectors().len(), short(alpha));
    let mut text =
        labelled(&[("function", sizes), ("minimum", format!("{} on the unit ball", short(&minimum.upper)))]);
    let mut document = Document {
        alpha: alpha.to_decimal(),
        minimum_lower: minimum.lower.to_decimal(),
        minimum_upper: minimum.upper.to_decimal(),
        points: Vec::new(),
    };
    for (index, x) in points.iter().enumerate() {
        let (wall, shielded, gap) = (function.wall(x)?, function.evaluate(x)?, function.duality_gap(x)?);
        let point = Point {
            wall: wall.value.to_decimal(),
            wall_gradient: wall.gradient.iter().map(S::to_decimal).collect(),
            nemirovski: function.nemirovski(x)?.value.to_decimal(),
            value: shielded.value.to_decimal(),
            gradient: shielded.gradient.iter().map(S::to_decimal).collect(),
            duality_gap: gap.to_decimal(),
        };
        text += &format!("\npoint {}\n", index + 1);
        text += &labelled(&[
            ("wall", format!("{}, with duality gap {}", point.wall, short(&gap))),
            ("  gradient", first_coordinates(&wall)),
            ("nemirovski", point.nemirovski.clone()),
            ("value", point.value.clone()),
            ("  gradient", first_coordinates(&shielded)),
        ]);
        document.points.push(point);
    }
    output.emit(&document, || text)
}

fn first_coordinates<S: Real>(evaluation: &Evaluation<S>) -> String {
    let mut shown: Vec<String> = evaluation.gradient.iter().take(SHOWN).map(short).collect();
    if evaluation.gradient.len() > SHOWN {
        shown.push(format!("… ({} more with --format json)", evaluation.gradient.len() - SHOWN));
    }
    shown.join(", ")
}
