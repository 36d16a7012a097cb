//! What `minimize --trace` and `--plot` keep of a run. Their evaluations go past the oracle, uncounted.

use std::fs::{self, File, OpenOptions};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::input::Source;
use crate::report::plots::axis::Scale;
use crate::report::plots::chart::{Chart, INK, PALETTE, Shape};
use crate::report::plots::sheet;
use crate::scalar::Real;
use crate::upper::{Method, Problem, Progress};
use crate::{Error, Result};

/// A curve keeps a round once the depth has grown by this factor, which the eye cannot tell from all.
const THINNING: f64 = 1.005;
/// Gaps below this share of ε are drawn at it.
const FLOOR: f64 = 1e-3;

/// Shows that each file can be written, and that none is another or the `input`. It empties none.
pub(super) fn check_outputs(input: &Path, outputs: &[&PathBuf]) -> Result<()> {
    let mut taken = Vec::from_iter(input.canonicalize());
    for path in outputs {
        OpenOptions::new().append(true).create(true).open(path).map_err(Error::io(path))?;
        let Ok(real) = path.canonicalize() else { continue };
        if taken.contains(&real) {
            return Err(Source::refusal(path, "this file is named twice, and would be overwritten"));
        }
        taken.push(real);
    }
    Ok(())
}

/// The CSV file of `--trace`.
pub(super) struct Trace<'a> {
    path: &'a Path,
    file: BufWriter<File>,
}

impl<'a> Trace<'a> {
    pub fn create(path: &'a Path) -> Result<Self> {
        let mut file = BufWriter::new(File::create(path).map_err(Error::io(path))?);
        writeln!(file, "round,work,value").map_err(Error::io(path))?;
        Ok(Self { path, file })
    }

    pub fn record<S: Real>(&mut self, progress: &Progress<'_, S>, value: &str) -> Result<()> {
        writeln!(self.file, "{},{},{value}", progress.depth(), progress.work()).map_err(Error::io(self.path))
    }

    pub fn flush(&mut self) -> Result<()> {
        self.file.flush().map_err(Error::io(self.path))
    }
}

/// One method's depth, work and value at some of its rounds.
pub(super) struct Curve<S> {
    pub method: Method,
    points: Vec<([u64; 2], S)>,
}

impl<S: Real> Curve<S> {
    pub fn new(method: Method) -> Self {
        Self { method, points: Vec::new() }
    }

    pub fn record(&mut self, problem: &Problem<S>, progress: &Progress<'_, S>) -> Result<()> {
        let due = self.points.last().map_or(0.0, |([depth, _], _)| *depth as f64 * THINNING);
        if progress.depth() as f64 >= due || progress.share_done() >= 1.0 {
            self.points.push(([progress.depth(), progress.work()], problem.varying_part(&progress.point())?));
        }
        Ok(())
    }
}

/// Draws each method's gap against depth and against work.
pub(super) fn plot<S: Real>(
    path: &Path,
    title: &str,
    problem: &Problem<S>,
    eps: &S,
    curves: &[Curve<S>],
) -> Result<()> {
    let start = problem.varying_part(problem.start())?;
    let seen = curves.iter().flat_map(|curve| &curve.points).map(|(_, value)| value.clone());
    let (least, name) = match problem.optimum() {
        Some(optimum) => (optimum.clone() - problem.level(), "(value − optimum) / ε"),
        None => (seen.fold(start.clone(), S::lesser), "(value − least value seen) / ε"),
    };
    let height = |value: &S| ((value.clone() - &least) / eps).to_f64().max(FLOOR);
    let chart = |(axis, label): (usize, &'static str)| {
        let (mut chart, mut end) = (Chart::new((Scale::Log, label), (Scale::Log, name)), 10f64);
        for Curve { method, points } in curves {
            let colour = PALETTE[*method as usize];
            let line: Vec<_> =
                points.iter().map(|(cost, value)| (cost[axis] as f64, height(value))).collect();
            let last = line.last().copied().unwrap_or((1.0, height(&start)));
            end = end.max(last.0);
            chart.add(Shape::Line, colour, method.name(), line);
            chart.add(Shape::Dots, colour, "", [last]);
        }
        chart.add(Shape::Dashes, INK, "ε", [(1.0, 1.0), (end, 1.0)]);
        chart
    };
    let charts = [(0, "depth (rounds)"), (1, "work (queries)")].map(chart);
    let caption =
        format!("A dot marks where a method stopped. Heights below {FLOOR} are drawn at that level.");
    sheet::draw(title, &charts, &caption).and_then(|svg| fs::write(path, svg)).map_err(Error::io(path))
}
