//! Minimises a function of your own with all three methods: `cargo run --example own_function`.
//!
//! The function is the mean distance to four towns, and its minimiser is their geometric median.

use shieldwall::oracle;
use shieldwall::upper::{Method, Options, Problem, minimize};

const TOWNS: [[f64; 2]; 4] = [[0.0, 0.0], [4.0, 0.0], [5.0, 4.0], [0.0, 2.0]];

/// Gives the value at `point`, and overwrites `gradient` with a subgradient there.
fn mean_distance(point: &[f64], gradient: &mut [f64]) -> f64 {
    let share = 1.0 / TOWNS.len() as f64;
    gradient.fill(0.0);
    let mut mean = 0.0;
    for [x, y] in TOWNS {
        let (east, north) = (point[0] - x, point[1] - y);
        let distance = east.hypot(north);
        mean += share * distance;
        if distance > 0.0 {
            gradient[0] += share * east / distance;
            gradient[1] += share * north / distance;
        }
    }
    mean
}

fn main() -> shieldwall::Result<()> {
    // A mean of distances is 1-Lipschitz, and the median is within 4 of the middle of the map.
    let problem = Problem::new(oracle::from_fn(2, mean_distance), 1.0, 4.0)?.starting_at(vec![2.5, 2.0])?;
    // The median of a convex quadrilateral is where its diagonals cross.
    let least = problem.value(&[20.0 / 13.0, 16.0 / 13.0])?;

    let mut options = Options::new(0.02);
    for method in [Method::Parallel, Method::Smoothing, Method::Subgradient] {
        options.method = method;
        let solution = minimize(&problem, &options)?;
        let gap = solution.value - least;
        println!("{method:?}: {:.3?}, {gap:.1e} above the minimum, in {} rounds", solution.x, solution.depth);
        assert!(gap <= options.accuracy);
    }
    Ok(())
}
