//! The page's plots: the margins of the results, and what a paper's illustrations are drawn with.

pub(crate) mod axis;
pub(crate) mod chart;
mod margins;
pub(crate) mod sheet;
mod witness;

use chart::{Chart, Drawing};
pub(super) use witness::witnesses;

use super::Report;
use super::stored::Extent;
use crate::Result;

#[derive(Debug)]
pub(crate) struct Figure {
    pub title: &'static str,
    pub caption: String,
    /// A plot that fails says why, and costs the reader nothing else.
    pub(super) drawing: Result<Drawing, String>,
}

impl Figure {
    /// `plot` gives a chart and its caption.
    pub fn new(title: &'static str, plot: impl FnOnce() -> Result<(Chart, String)>) -> Self {
        match plot() {
            Ok((chart, caption)) => {
                Self { title, caption, drawing: chart.draw().map_err(|error| error.to_string()) }
            }
            Err(error) => Self { title, caption: String::new(), drawing: Err(error.to_string()) },
        }
    }
}

/// Only a whole audit of the paper is worth the seconds that its illustrations take.
pub(super) fn figures(report: &Report, illustrate: fn(u64) -> Vec<Figure>) -> Vec<Figure> {
    let illustrations = (report.extent() == Extent::Paper).then(|| illustrate(report.settings.seed));
    margins::figure(report).into_iter().chain(illustrations.into_iter().flatten()).collect()
}
