//! `shieldwall minimize`.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::json;

use super::trace::{self, Curve, Trace};
use crate::cli::arguments::{self, DEFAULT_SEED, Number};
use crate::cli::output::Output;
use crate::input::Source;
use crate::input::table::{DecimalMark, Table};
use crate::scalar::{Precision, Real, decimal, with_scalar};
use crate::upper::method::{Plan, plan};
use crate::upper::problems::{DEFAULT_DIM, Loss, NAMES};
use crate::upper::{Constants, Method, Options, Problem, Progress, Solution, minimize_with};
use crate::{Error, Result, linalg};

/// The text shows this many coordinates of x.
const SHOWN: usize = 8;
/// The steps of the progress bar.
const PERCENT: u64 = 100;
/// A run that is expected to take this many seconds says so first.
const DEAR: f64 = 3.0;

#[derive(Debug, clap::Args)]
pub(in crate::cli) struct Arguments {
    /// A problem's name, a table, or a YAML or JSON file with `slopes`, `offsets` and `radius`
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
    /// Write the value after each round to this CSV file
    #[arg(long, value_name = "FILE.csv")]
    trace: Option<PathBuf>,
    /// Run all three methods, and draw them against depth and against work
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// Read the file as a table whose rows are a followed by b, and minimise this loss
    #[arg(long, value_enum, requires = "radius", help_heading = "Tables")]
    loss: Option<Loss>,
    /// A bound on the length of the best x
    #[arg(long, value_name = "R", requires = "loss", allow_hyphen_values = true, help_heading = "Tables")]
    radius: Option<Number>,
    /// The decimal mark, for a table whose numbers leave it in doubt
    #[arg(long, value_enum, value_name = "MARK", requires = "loss", help_heading = "Tables")]
    decimal: Option<DecimalMark>,
}

pub(super) fn help() -> String {
    format!(
        "Names: {}. Those before cb2 take any dimension, {DEFAULT_DIM} by default.\n\n\
         A table is CSV, TSV, numpy.savetxt or .npy. A YAML or JSON file gives \
         f(x) = max_i (slopes_i·x + offsets_i), with a minimiser within `radius` of the origin.\n\n\
         Examples:\n  shieldwall minimize l2-norm --dim 100 --eps 0.03\n  \
         shieldwall minimize data.csv --loss absolute --radius 2 --eps 0.05 --plot methods.svg",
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
        if !like_a_file || NAMES.contains(&name.as_str()) {
            return Problem::named(name, self.dim, self.seed, self.precision);
        }
        let ends_in = |ending: &&str| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(ending));
        match Problem::read(path, self.precision) {
            Err(Error::Input(_))
                if ["csv", "tsv", "npy", "txt", "dat"].iter().any(ends_in)
                    && Table::read(path, None).is_ok() =>
            {
                Err(Source::refusal(path, "a table needs --loss absolute, hinge or max, and --radius"))
            }
            problem => problem?.in_dimension(name, self.dim),
        }
    }

    /// The problem, and the names of its columns.
    fn load_table<S: Real>(
        &self,
        loss: Loss,
        given: &Number,
        output: &Output,
    ) -> Result<(Problem<S>, Vec<String>)> {
        let radius: S = given.at(self.precision);
        if radius.is_negative() || !radius.is_finite() {
            return Err(Error::invalid(
                "--radius",
                given,
                "0 or more, and within the range of the precision",
            ));
        }
        let Table { entries, width, names, mut warnings } =
            Table::read(Path::new(&self.problem), self.decimal)?;
        let odd_label = entries.chunks(width).map(|row| row[width - 1]).find(|label| label.abs() != 1.0);
        if let (Loss::Hinge, Some(label)) = (loss, odd_label) {
            warnings.push(format!(
                "the hinge loss is meant for the labels −1 and 1, and the last column has {label}"
            ));
        }
        warnings.iter().for_each(|warning| output.note(format_args!("warning: {}: {warning}", self.problem)));
        Ok((Problem::regression(entries, width, loss, radius)?.in_dimension(&self.problem, self.dim)?, names))
    }

    /// Runs the chosen method, and for a plot the other two. Whatever can be refused is refused first.
    fn solve<S: Real>(
        &self,
        problem: &Problem<S>,
        options: &Options<S>,
        output: &Output,
    ) -> Result<Solution<S>> {
        let others = Method::ALL.into_iter().filter(|method| self.plot.is_some() && *method != self.method);
        let runs =
            [self.method].into_iter().chain(others).map(|method| Options { method, ..options.clone() });
        let runs: Vec<_> = runs.collect();
        let mut notices = Vec::new();
        for options in &runs {
            if let Some(plan) = plan(problem, options)? {
                plan.check_time(plan.samples)?;
                notices.extend((plan.seconds() >= DEAR).then(|| notice(options.method, &plan)));
            }
        }
        trace::check_outputs(Path::new(&self.problem), &Vec::from_iter(self.trace.iter().chain(&self.plot)))?;
        notices.iter().for_each(|notice| output.note(notice));
        let mut trace = self.trace.as_deref().map(Trace::create).transpose()?;
        let (mut solutions, mut curves) = (Vec::new(), Vec::new());
        for options in &runs {
            let mut curve = self.plot.as_ref().map(|_| Curve::new(options.method));
            solutions.push(watch(problem, options, trace.take(), curve.as_mut(), output)?);
            curves.extend(curve);
        }
        if let Some(path) = &self.plot {
            curves.sort_by_key(|curve| curve.method as usize);
            let title = format!("{}, ε = {}", self.describe(problem), self.eps);
            trace::plot(path, &title, problem, &options.accuracy, &curves)?;
        }
        Ok(solutions.swap_remove(0))
    }

    fn describe<S: Real>(&self, problem: &Problem<S>) -> String {
        let rows = problem.table_rows();
        let table = self.loss.map(|loss| format!(", {loss:?} loss on {rows} rows").to_lowercase());
        let (name, lipschitz, radius) = (&self.problem, short(problem.lipschitz()), short(problem.radius()));
        format!("{name}{}, d = {}, L = {lipschitz}, R = {radius}", table.unwrap_or_default(), problem.dim())
    }
}

/// What a dear run will cost.
fn notice<S: Real>(method: Method, plan: &Plan<S>) -> String {
    let (name, ratio, seconds) = (method.name(), plan.accuracy.inverse().to_f64(), plan.seconds());
    let time = if seconds < 120.0 {
        format!("{seconds:.0} seconds")
    } else {
        format!("{:.0} minutes", seconds / 60.0)
    };
    format!(
        "note: at LR/ε = {ratio:.0}, `{name}` will cost about {:.0} rounds and {:.1e} queries, or roughly {time} \
         on one core. Twice the ε would cost a quarter of that.",
        plan.rounds,
        plan.rounds * plan.samples
    )
}

/// One run, with its progress bar, trace and curve.
fn watch<S: Real>(
    problem: &Problem<S>,
    options: &Options<S>,
    mut trace: Option<Trace<'_>>,
    mut curve: Option<&mut Curve<S>>,
    output: &Output,
) -> Result<Solution<S>> {
    let (bar, mut shown) = (output.progress(Some(PERCENT), "%"), None);
    let mut observe = |progress: &Progress<'_, S>| {
        if let Some(trace) = &mut trace {
            trace.record(progress, &problem.value_in_decimal(&progress.point(), &options.accuracy)?)?;
        }
        let percent = (progress.share_done() * PERCENT as f64) as u64;
        if shown.replace(percent) != Some(percent) {
            bar.set_message(format!("{} rounds, {} queries", progress.depth(), progress.work()));
            bar.set_position(percent);
            // An interrupted run then leaves nearly all of its trace.
            trace.as_mut().map_or(Ok(()), Trace::flush)?;
        }
        curve.as_mut().map_or(Ok(()), |curve| curve.record(problem, progress))
    };
    let mut observed = Ok(());
    let solution = minimize_with(problem, options, |progress| {
        if observed.is_ok() {
            observed = observe(progress);
        }
    })?;
    observed.and(trace.as_mut().map_or(Ok(()), Trace::flush)).map(|()| solution)
}

fn short<S: Real>(value: &S) -> String {
    decimal::format(&value.to_float(), Some(6))
}

fn run<S: Real>(arguments: &Arguments, output: &Output) -> Result<()> {
    let (problem, columns) = match (arguments.loss, &arguments.radius) {
        (Some(loss), Some(radius)) => arguments.load_table::<S>(loss, radius, output)?,
        _ => (arguments.load()?, Vec::new()),
    };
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
    let solution = arguments.solve(&problem, &options, output)?;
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
    output.emit(&document, || text(arguments, &problem, &columns, &solution, value))
}

fn text<S: Real>(
    arguments: &Arguments,
    problem: &Problem<S>,
    columns: &[String],
    solution: &Solution<S>,
    value: String,
) -> String {
    let mut point: Vec<String> = solution.x.iter().take(SHOWN).map(short).collect();
    if problem.dim() > SHOWN {
        point.push(format!("… ({} more with --format json)", problem.dim() - SHOWN));
    }
    let gap = problem.optimum().map(|optimum| {
        format!("{} above the optimum {}", short(&(solution.value.clone() - optimum)), short(optimum))
    });
    let roles = columns.split_last().map(|(b, a)| {
        let more = if a.len() > SHOWN { ", …" } else { "" };
        format!("a = ({}{more}), b = {b}", a[..a.len().min(SHOWN)].join(", "))
    });
    let rows = [
        ("problem", Some(arguments.describe(problem))),
        ("columns", roles),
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
