//! Inputs and answers for benches/peers, which checks that it computes the same things.

use std::error::Error;
use std::fs;
use std::path::Path;

use shieldwall::linalg;
use shieldwall::random::Stream;
use shieldwall::scalar::{Float, Precision, Real};
use shieldwall::upper::sampling::{SampledField, Sampling, VectorField};

type Outcome = Result<(), Box<dyn Error>>;

pub fn write(folder: &Path) -> Outcome {
    let mut stream = Stream::new(0, "answers", 0);
    write_doubles(&folder.join("normals"), &normals(1 << 20, &mut stream))?;
    for (samples, dim) in [(4096, 16), (65_536, 512)] {
        write_field(folder, samples, dim, &mut stream)?;
    }
    let precision = Precision::mpfr(256)?;
    let [x, y] = [(); 2].map(|()| stream.direction::<Float>(1000, precision));
    let line = |values: &[Float]| values.iter().map(Real::to_decimal).collect::<Vec<_>>().join(" ");
    Ok(fs::write(folder.join("dot"), [line(&x), line(&y), line(&[linalg::dot(&x, &y)])].join("\n"))?)
}

/// The field of the ℓ₁ norm around the origin, with r = 1 and η = 1/2.
fn write_field(folder: &Path, samples: usize, dim: usize, stream: &mut Stream) -> Outcome {
    let offsets: Vec<_> = (0..samples).map(|_| normals(dim, stream)).collect();
    let gradients: Vec<Vec<_>> = offsets.iter().map(|z| z.iter().map(|t| t.signum()).collect()).collect();
    let sampling = Sampling::new(samples, 1.0, 0.5)?;
    let field = SampledField::from_samples(&vec![0.0; dim], sampling, &offsets, &gradients)?;
    let point = vec![0.125 / (dim as f64).sqrt(); dim];
    for (name, values) in [("offsets", offsets.concat()), ("field", field.at(&point)?), ("point", point)] {
        write_doubles(&folder.join(format!("{name}-{samples}x{dim}")), &values)?;
    }
    Ok(())
}

fn normals(count: usize, stream: &mut Stream) -> Vec<f64> {
    let mut values = vec![0.0; count];
    stream.fill_normal_in_bulk(&mut values);
    values
}

fn write_doubles(file: &Path, values: &[f64]) -> Outcome {
    Ok(fs::write(file, values.iter().flat_map(|value| value.to_le_bytes()).collect::<Vec<_>>())?)
}
