//! `shieldwall minimize`.

use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::json;

use crate::cli::arguments::{self, DEFAULT_SEED, Number};
use crate::cli::output::Output;
use crate::scalar::{Precision, Real, decimal, with_scalar};
use crate::upper::problems::{DEFAULT_DIM, NAMES};
use crate::upper::{Constants, Method, Options, Problem, Progress, Solution, minimize_with};
use crate::{Error, Result, linalg};

/// The text shows this many coordinates of x.
const SHOWN: usize = 8;
/// The steps of the progress bar.
const PERCENT: u64 = 100;

#[derive(Debug, clap::Args)]
pub(in crate::cli) struct Arguments {
    /// A problem's name, or a YAML or JSON file with `slopes`, `offsets` and `radius`
    #[arg(value_name = "NAME|FILE")]
    problem: String,
    /// The accuracy ε: the result is to be within this of the minimum
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    eps: Number,
    /// The dimension, for a problem that takes any
    #[arg(long, value_name = "D", value_parser = arguments::size, allow_negative_numbers = true)]
    dim: Option<usize>,
    /// The paper's method, accelerated randomized smoothing, or subgradient descent
    #[arg(long, default_value = "parallel")]
    #[arg(value_parser = PossibleValuesParser::new(Method::NAMES).try_map(|name| Method::named(&name)))]
    method: Method,
    /// The parallel method's constants; `paper` states the samples that they need, and declines
    #[arg(long, default_value = "practical", value_parser = ["practical", "paper"])]
    constants: String,
    /// Fixes the samples, and the placing of a named problem
    #[arg(long, value_name = "N", default_value_t = DEFAULT_SEED, value_parser = arguments::count)]
    seed: u64,
    /// `f64`, or a number of bits
    #[arg(long, value_name = "P", default_value_t)]
    precision: Precision,
}

pub(super) fn help() -> String {
    format!(
        "Names: {}. Those before cb2 take any dimension, {DEFAULT_DIM} by default.\n\n\
         A file gives f(x) = max_i (slopes_i·x + offsets_i), with a minimiser within `radius` of the origin.\n\n\
         Example: shieldwall minimize l2-norm --dim 100 --eps 0.03",
        NAMES.join(", ")
    )
}

impl Arguments {
    pub(super) fn run(&self, output: &Output) -> Result<()> {
        with_scalar!(self.precision, run(self, output))
    }

    /// A name wins over a file that is spelt alike, which `./` then reaches.
    fn load<S: Real>(&self) -> Result<Problem<S>> {
        let (name, path) = (&self.problem, Path::new(&self.problem));
        let like_a_file = path.exists() || name.contains(['.', '/', '\\']);
        if like_a_file && !NAMES.contains(&name.as_str()) {
            Problem::read(path, self.precision)?.in_dimension(name, self.dim)
        } else {
            Problem::named(name, self.dim, self.seed, self.precision)
        }
    }
}

fn run<S: Real>(arguments: &Arguments, output: &Output) -> Result<()> {
    let problem = arguments.load::<S>()?;
    let accuracy: S = arguments.eps.at(arguments.precision);
    if !(accuracy.is_positive() && accuracy.is_finite()) {
        return Err(Error::invalid(
            "--eps",
            &arguments.eps,
            "positive, and within the range of the precision",
        ));
    }
    let constants = if arguments.constants == "paper" { Constants::Paper } else { Constants::Practical };
    let options =
        Options { method: arguments.method, constants, seed: arguments.seed, ..Options::new(accuracy) };
    let (bar, mut shown) = (output.progress(Some(PERCENT), "%"), None);
    let solution = minimize_with(&problem, &options, |progress: &Progress<'_, S>| {
        let percent = (progress.share_done() * PERCENT as f64) as u64;
        if shown.replace(percent) != Some(percent) {
            bar.set_message(format!("{} rounds, {} queries", progress.depth(), progress.work()));
            bar.set_position(percent);
        }
    })?;
    drop(bar);
    // With a minimiser within R, the iterates stay within about 2R.
    if linalg::norm(&linalg::difference(&solution.x, problem.start()))
        > options.accuracy.int(3) * problem.radius()
    {
        output.note("warning: the result is over three radii from the start, so there may be no minimiser within the radius");
    }
    let value = problem.value_in_decimal(&solution.x, &options.accuracy)?;
    let document = json!({
        "x": solution.x.iter().map(S::to_decimal).collect::<Vec<_>>(),
        "value": value,
        "depth": solution.depth,
        "work": solution.work,
        "stop": solution.stop.name(),
        "method": options.method.name(),
        "lipschitz": problem.lipschitz().to_decimal(),
        "radius": problem.radius().to_decimal(),
        "optimum": problem.optimum().map(S::to_decimal),
    });
    output.emit(&document, || text(arguments, &problem, &solution, value))
}

fn text<S: Real>(
    arguments: &Arguments,
    problem: &Problem<S>,
    solution: &Solution<S>,
    value: String,
) -> String {
    let short = |value: &S| decimal::format(&value.to_float(), Some(6));
    let mut point: Vec<String> = solution.x.iter().take(SHOWN).map(short).collect();
    if problem.dim() > SHOWN {
        point.push(format!("… ({} more with --format json)", problem.dim() - SHOWN));
    }
    let (lipschitz, radius) = (short(problem.lipschitz()), short(problem.radius()));
    let gap = problem.optimum().map(|optimum| {
        format!("{} above the optimum {}", short(&(solution.value.clone() - optimum)), short(optimum))
    });
    let rows = [
        (
            "problem",
            Some(format!("{}, d = {}, L = {lipschitz}, R = {radius}", arguments.problem, problem.dim())),
        ),
        ("method", Some(format!("{}, ε = {}", arguments.method.name(), arguments.eps))),
        ("x", Some(point.join(", "))),
        ("value", Some(value)),
        ("gap", gap),
        ("depth", Some(format!("{} rounds", solution.depth))),
        ("work", Some(format!("{} queries", solution.work))),
        ("stopped", Some(solution.stop.to_string())),
    ];
    rows.into_iter().filter_map(|(label, content)| Some(format!("{label:<9}{}\n", content?))).collect()
}
