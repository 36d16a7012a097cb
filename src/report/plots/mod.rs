//! The page's plots. The margins come from the results; the others are computed as the page is written.

mod axis;
mod bracket;
mod chart;
mod depth;
mod game;
mod margins;
mod wall;

use chart::{Chart, Drawing};

use super::Report;
use super::stored::Extent;
use crate::Result;

#[derive(Debug)]
pub(super) struct Figure {
    pub title: &'static str,
    pub caption: String,
    /// A plot that fails says why, and costs the reader nothing else.
    pub drawing: Result<Drawing, String>,
}

impl Figure {
    /// `plot` gives a chart and its caption.
    fn new(title: &'static str, plot: impl FnOnce() -> Result<(Chart, String)>) -> Self {
        match plot() {
            Ok((chart, caption)) => {
                Self { title, caption, drawing: chart.draw().map_err(|error| error.to_string()) }
            }
            Err(error) => Self { title, caption: String::new(), drawing: Err(error.to_string()) },
        }
    }
}

/// Only a whole audit of the paper is worth the seconds that its illustrations take.
pub(super) fn figures(report: &Report) -> Vec<Figure> {
    let mut figures = Vec::from_iter(margins::figure(report));
    if report.extent() == Extent::Paper {
        let seed = report.settings.seed;
        let lower = || [wall::slice(), game::gaps(seed), game::leaks(seed), wall::hypotheses()];
        let (lower, depths) = rayon::join(lower, || depth::figures(seed));
        figures.extend(lower.into_iter().chain([bracket::figure(seed)]).chain(depths));
    }
    figures
}
