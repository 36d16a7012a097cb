//! How much of each bound was used, against the dimension.

use std::cmp::Reverse;

use super::Figure;
use super::axis::Scale::Log;
use super::chart::{Chart, GREY, INK, PALETTE, Shape};
use crate::audit::Finding;
use crate::report::Report;
use crate::report::outline::is_statement;

/// Smaller shares would flatten the rest.
const LEAST_SHARE: f64 = 1e-4;

/// Nothing, unless some claim that holds was seen in several dimensions.
pub(super) fn figure(report: &Report) -> Option<Figure> {
    let standing = report.results.iter().filter(|it| has_margins(it));
    let mut curves: Vec<_> =
        standing.map(|it| (it, shares(it))).filter(|(_, points)| points.len() > 1).collect();
    // Statements come before the steps of proofs, and wide sweeps before narrow ones.
    curves.sort_by_key(|(it, points)| {
        (it.about.source != it.about.subject() || !is_statement(&it.about.source), Reverse(points.len()))
    });
    let (mut named, mut others): (Vec<(&Finding, Vec<_>)>, Vec<_>) = Default::default();
    for (finding, points) in curves {
        let source = &finding.about.source;
        let is_new = source.is_empty() || named.iter().all(|(other, _)| other.about.source != *source);
        if is_new && named.len() < PALETTE.len() {
            named.push((finding, points))
        } else {
            others.push(points)
        }
    }
    let dims = || named.iter().flat_map(|(_, points)| points).map(|point| point.0);
    let ends = [dims().reduce(f64::min)?, dims().reduce(f64::max)?];
    let mut chart = Chart::new((Log, "dimension d"), (Log, "share of the bound used"));
    for points in others {
        let within = points.into_iter().filter(|point| (ends[0]..=ends[1]).contains(&point.0));
        chart.add(Shape::Line, GREY, "other claims", within);
    }
    chart.add(Shape::Dashes, INK, "the bound", ends.map(|dim| (dim, 1.0)));
    for ((finding, points), colour) in named.into_iter().zip(PALETTE) {
        chart.add(Shape::Line, colour, &format!("{} `{}`", finding.about.source, finding.id()), points);
    }
    let caption = format!(
        "For each inequality that holds and has a dimension, the greatest share of its bound that a case used, in each \
         half-decade of $d$. A violation would lie above 1. Shares below {LEAST_SHARE} are left out."
    );
    Some(Figure::new("Margins against dimension", || Ok((chart, caption))))
}

/// An equality has no share of a bound, and where trials may fail the worst of them says nothing.
fn has_margins(finding: &Finding) -> bool {
    finding.stands()
        && finding.slack.iter().all(|slack| slack.ratio.is_some())
        && finding.probability.as_ref().is_none_or(|rate| rate.failures == 0)
}

fn shares(finding: &Finding) -> Vec<(f64, f64)> {
    let pairs = finding.ratio_by_dimension.iter();
    let points = pairs.filter_map(|[dim, ratio]| Some((dim.parse().ok()?, ratio.parse().ok()?)));
    points.filter(|(_, share)| *share >= LEAST_SHARE).collect()
}
