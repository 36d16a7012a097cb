//! An experiment of one's own, on a claim from outside the paper, with its specs run as tests:
//! `cargo test --example own_experiment`.
//!
//! In another crate this file is `tests/specs.rs`, declared with `harness = false`.

use std::process::ExitCode;

use shieldwall::Result;
use shieldwall::audit::Audit;
use shieldwall::experiments::{Experiment, Registry, Trial};
use shieldwall::scalar::Real;
use shieldwall::spec::Signature;

/// Gradient descent with step 1 on the Huber function, which is convex and 1-smooth:
/// x²/2 while |x| ≤ w, and w|x| − w²/2 beyond.
struct HuberDescent;

impl Experiment for HuberDescent {
    fn signature(&self) -> Signature {
        Signature::new("huber_descent", "Gradient descent on the Huber function")
            .real("start", "the first iterate")
            .real("width", "half the width of the quadratic part")
            .count("steps", "the number of steps")
            .measures("gap", "the last iterate's value above the minimum")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (mut x, width) = (trial.real("start")?, trial.real("width")?);
        let slope = |x: &S| x.clone().lesser(width.clone()).greater(-width.clone());
        for _ in 0..trial.count("steps")? {
            x -= slope(&x);
        }
        let last = slope(&x);
        trial.record("gap", last.clone() * &x - last.squared() / x.int(2));
        Ok(())
    }
}

fn main() -> ExitCode {
    let audit = Audit::new(Registry::paper().with(HuberDescent));
    audit.test_main(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/own_experiment/specs"))
}
