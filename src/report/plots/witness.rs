//! Witnesses as pictures. They are worked out from the spec's stored text, so any report has them.

use std::collections::HashMap;

use super::Figure;
use super::axis::Scale::{self, Linear, Log};
use super::chart::{BLUE, Chart, INK, RED, Shape};
use crate::audit::sweep::{Sides, Sweep};
use crate::audit::{Audit, Finding};
use crate::report::{Report, Summary};
use crate::spec::lemma::Profile;

/// The witnesses of the gravest errata come first.
const MOST_WITNESSES: usize = 100;

/// The pictures of each witness that has some, by the id of its spec.
pub(in crate::report) fn witnesses<'a>(
    report: &'a Report,
    summary: &Summary<'a>,
    audit: &Audit,
) -> HashMap<&'a str, Vec<Figure>> {
    let first = summary.surprises.iter().chain(summary.errata.iter().flat_map(|it| &it.specs)).copied();
    let refuted = first.chain(&report.results).filter(|it| it.witness.is_some());
    let refuted: indexmap::IndexMap<_, _> = refuted.map(|it| (it.id(), it)).collect();
    let pictures = |finding: &Finding| {
        let specs = audit.parse("", &report.specs.get(finding.id())?.text).ok()?;
        let witness = audit.witness(&specs.first()?.claim, finding)?;
        Some(witness.profiles().into_iter().map(function).chain(witness.sweep().map(sides)).collect())
    };
    refuted.into_iter().take(MOST_WITNESSES).filter_map(|(id, it)| Some((id, pictures(it)?))).collect()
}

fn function(Profile { function, is_straight, is_cut, curve, points }: Profile) -> Figure {
    let course = if is_straight { "line" } else { "path" };
    let mut chart = Chart::new((Linear, &format!("distance along the {course}")), (Linear, ""));
    chart.add(Shape::Line, BLUE, &format!("`{function}`"), curve);
    chart.add(Shape::Dots, INK, "where the claim uses it", points.iter().map(|(_, place)| *place));
    // Where names crowd, those of the first point and the last two matter most.
    let (early, late) = points.split_at(points.len().saturating_sub(2).max(1));
    early[..1].iter().chain(late).chain(&early[1..]).for_each(|(name, place)| chart.name(name, *place));
    let which = if is_cut { "first points" } else { "points" };
    let order = if is_straight { "" } else { ". The path turns at each, so the curve need not be convex" };
    let caption = format!(
        "The witness's `{function}` along the {course} through the {which} at which it is used{order}."
    );
    Figure::new("The function that breaks the claim", || Ok((chart, caption)))
}

fn sides(sweep: Sweep) -> Figure {
    let Sweep { variable, claim, witness, samples, .. } = &sweep;
    let values = samples.iter().flatten().flat_map(|it| it.values);
    let x_scale = if sweep.is_logarithmic { Log } else { Linear };
    let mut chart = Chart::new((x_scale, variable), (scale_of(values), ""));
    let is_sparse = sweep.is_discrete && samples.len() < 30;
    for run in samples.split(Option::is_none) {
        let run: Vec<&Sides> = run.iter().flatten().collect();
        for stretch in run.split(|it| !it.is_broken).filter(|it| it.len() > 1 && !is_sparse) {
            let [out, back] = [0, 1].map(|side| stretch.iter().map(move |it| (it.at, it.values[side])));
            chart.add(Shape::Area, RED, "the claim fails", out.chain(back.rev()));
        }
        let styles = [(if is_sparse { Shape::Marked } else { Shape::Line }, RED), (Shape::Dashes, BLUE)];
        for (side, (label, (shape, colour))) in labels(claim).iter().zip(styles).enumerate() {
            chart.add(shape, colour, label, run.iter().map(|it| (it.at, it.values[side])));
        }
    }
    chart.add(Shape::Dots, INK, "the witness", witness.values.map(|value| (witness.at, value)));
    let caption = format!(
        "The two sides of `{claim}` along `{variable}`, where the hypotheses hold. Any other variable is as in the witness."
    );
    Figure::new("The two sides of the claim", || Ok((chart, caption)))
}

fn scale_of(values: impl Iterator<Item = f64> + Clone) -> Scale {
    let (least, greatest) = (values.clone().fold(f64::INFINITY, f64::min), values.fold(0.0, f64::max));
    if least > 0.0 && greatest > 50.0 * least { Log } else { Linear }
}

/// The side that is claimed to be the smaller, and the other.
fn labels(claim: &str) -> [String; 2] {
    let is_relation = |c: char| "<>=!≤≥≠".contains(c);
    let sides: Vec<_> = claim.split(is_relation).map(str::trim).filter(|side| !side.is_empty()).collect();
    match sides[..] {
        [left, right] if !claim.starts_with("not") => {
            if claim.contains(['>', '≥']) { [right, left] } else { [left, right] }
                .map(|side| format!("`{side}`"))
        }
        _ => ["the side claimed to be smaller", "the other side"].map(String::from),
    }
}
