//! `shieldwall scaling`.

use serde_json::{Value, json};

use crate::Result;
use crate::cli::arguments::{self, DEFAULT_SEED, Number};
use crate::cli::output::Output;
use crate::scalar::{Precision, Real};
use crate::upper::Method;
use crate::upper::scaling::{Axis, Measure, Point, Run, Study, Sweep};

pub(super) const HELP: &str = "The problem is a scaled ℓ₁ distance with L = R = 1. One sweep varies d, and the other ε. \
Where sampling is too dear the exact gradient of the smoothed function stands in, and the run is marked.";

const LEGEND: &str = "depth: rounds until the method stops. work: queries. first hit: rounds until the point was first within ε,
which no method can see. * the exact field stood in, and work is what sampling would have taken. ! the run ended above ε.
Intervals are 95%. Predictions are for the worst case, at the p = 4 and the samples that are run;
Theorem 4 itself has depth d^(1/3)·ε^(−2/3) and work d^(4/3)·ε^(−8/3), up to logarithms.";

#[derive(Debug, clap::Args)]
pub(in crate::cli) struct Arguments {
    /// A smaller study, of under a second
    #[arg(long)]
    quick: bool,
    /// The dimensions of the first sweep [default: 10 to 1e5]
    #[arg(long, value_name = "D,D,…", value_delimiter = ',', value_parser = arguments::size)]
    dims: Vec<usize>,
    /// The accuracy of the first sweep [default: 0.05]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    eps: Option<Number>,
    /// The accuracies of the second sweep [default: 0.1 to 0.001]
    #[arg(long, value_name = "E,E,…", value_delimiter = ',')]
    accuracies: Vec<Number>,
    /// The dimension of the second sweep [default: 10]
    #[arg(long, value_name = "D", value_parser = arguments::size)]
    dim: Option<usize>,
    /// Fixes the minimisers and the samples
    #[arg(long, value_name = "N", default_value_t = DEFAULT_SEED, value_parser = arguments::count)]
    seed: u64,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        let mut study = if self.quick { Study::quick(self.seed) } else { Study::standard(self.seed) };
        let double = |number: &Number| number.at::<f64>(Precision::F64);
        if !self.dims.is_empty() {
            study.dims = self.dims;
        }
        if !self.accuracies.is_empty() {
            study.accuracies = self.accuracies.iter().map(double).collect();
        }
        study.fixed_accuracy = self.eps.as_ref().map_or(study.fixed_accuracy, double);
        study.fixed_dim = self.dim.unwrap_or(study.fixed_dim);
        let bar = output.progress(Some(study.size() as u64), "runs");
        let sweeps = study.run(|| bar.inc(1))?;
        drop(bar);
        let document = json!({ "sweeps": sweeps.iter().map(sweep_json).collect::<Vec<_>>() });
        output.emit(&document, || sweeps.iter().map(sweep_text).collect::<String>() + LEGEND)
    }
}

fn key(measure: Measure) -> &'static str {
    ["depth", "work", "first_hit"][measure as usize]
}

fn label(measure: Measure) -> String {
    key(measure).replace('_', " ")
}

fn sweep_json(sweep: &Sweep) -> Value {
    let run = |run: &Run| {
        json!({
            "method": run.method.name(), "depth": run.depth, "work": run.work, "first_hit": run.first_hit,
            "gap": run.gap.to_decimal(), "exact_field": run.exact_field,
        })
    };
    let point = |point: &Point| {
        let winner = |measure| (key(measure), point.winner(measure).map(Method::name));
        json!({
            "dim": point.dim, "eps": point.accuracy.to_decimal(),
            "runs": point.runs.iter().map(run).collect::<Vec<_>>(),
            "winners": Value::from_iter(Measure::ALL.map(winner)),
        })
    };
    let exponent = |method: Method, measure| {
        let fit = sweep.fit(method, measure);
        json!({
            "method": method.name(), "measure": key(measure),
            "fitted": fit.map(|fit| fit.exponent.to_decimal()),
            "interval": fit.map(|fit| [fit.low.to_decimal(), fit.high.to_decimal()]),
            "predicted": sweep.predicted(method, measure).to_decimal(),
        })
    };
    let exponents = Method::ALL.map(|method| Measure::ALL.map(|measure| exponent(method, measure)));
    json!({
        "against": if sweep.axis == Axis::Dimension { "dim" } else { "inverse_eps" },
        "points": sweep.points.iter().map(point).collect::<Vec<_>>(),
        "exponents": exponents.as_flattened(),
    })
}

/// The name of what a sweep varies, and its value at a point.
fn setting(axis: Axis, point: &Point) -> (&'static str, String) {
    match axis {
        Axis::Dimension => ("d", point.dim.to_string()),
        Axis::InverseAccuracy => ("ε", point.accuracy.to_decimal()),
    }
}

fn sweep_text(sweep: &Sweep) -> String {
    let Some(first) = sweep.points.first() else { return String::new() };
    let heading = match sweep.axis {
        Axis::Dimension => format!("Against d, at ε = {}", first.accuracy),
        Axis::InverseAccuracy => format!("Against 1/ε, at d = {}", first.dim),
    };
    let methods: String = Method::ALL.map(|method| format!("{:>29} ", method.name())).concat();
    let columns = format!("{:>10}{:>9}{:>10} ", "depth", "work", "first hit").repeat(Method::ALL.len());
    let mut lines =
        vec![heading, format!("{:7}{methods}", ""), format!("{:>7}{columns}", setting(sweep.axis, first).0)];
    for point in &sweep.points {
        let cells: String = point.runs.iter().map(|run| run_text(run, point.accuracy)).collect();
        lines.push(format!("{:>7}{cells}", setting(sweep.axis, point).1));
    }
    lines.push(format!("\n  {:<24}{:<24}predicted", "exponent of", "fitted"));
    for measure in Measure::ALL {
        lines.extend(Method::ALL.map(|method| exponent_text(sweep, method, measure)));
    }
    lines.push(String::new());
    lines.extend(
        Measure::ALL.map(|measure| format!("  least {}: {}", label(measure), winners_text(sweep, measure))),
    );
    lines.iter().map(|line| format!("{}\n", line.trim_end())).collect::<String>() + "\n"
}

fn run_text(run: &Run, accuracy: f64) -> String {
    let mark = match (run.gap <= accuracy, run.exact_field) {
        (false, _) => '!',
        (true, true) => '*',
        (true, false) => ' ',
    };
    let first_hit = run.first_hit.map_or("never".into(), |rounds| rounds.to_string());
    format!("{:>10}{:>9.1e}{first_hit:>10}{mark}", run.depth, run.work as f64)
}

fn exponent_text(sweep: &Sweep, method: Method, measure: Measure) -> String {
    // Adding zero drops the sign of a −0.00.
    let round = |value: f64| (value * 100.0).round() / 100.0 + 0.0;
    let fitted = sweep.fit(method, measure).map_or("too few points".into(), |fit| {
        format!("{:.2} [{:.2}, {:.2}]", round(fit.exponent), round(fit.low), round(fit.high))
    });
    format!(
        "  {:<11}{:<13}{fitted:<24}{:.2}",
        label(measure),
        method.name(),
        sweep.predicted(method, measure)
    )
}

/// Each stretch of points that one method wins.
fn winners_text(sweep: &Sweep, measure: Measure) -> String {
    let stretch = |points: &[Point]| {
        let winner = points[0].winner(measure).map_or("none", Method::name);
        let ((name, from), (_, to)) =
            (setting(sweep.axis, &points[0]), setting(sweep.axis, &points[points.len() - 1]));
        if from == to {
            format!("{winner} at {name} = {from}")
        } else {
            format!("{winner} for {name} = {from} to {to}")
        }
    };
    let stretches = sweep.points.chunk_by(|a, b| a.winner(measure) == b.winner(measure));
    stretches.map(stretch).collect::<Vec<_>>().join("; ")
}
