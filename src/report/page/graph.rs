//! The graph of what rests on what. dagre places the boxes and routes the arrows; the template draws them.

use std::collections::HashSet;
use std::panic::catch_unwind;

use dagre::graph::{Graph, GraphOptions};
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir, layout};
use indexmap::IndexMap;
use minijinja::{Value, context};

use super::entry::standing;
use crate::report::Summary;
use crate::report::standing::Statement;
use crate::report::words::by_kind;

/// Past these a drawing is a tangle, and its layout slow.
const MOST_BOXES: usize = 100;
const MOST_ARROWS: usize = 200;
/// A longer name is cut. Its box links to the whole.
const MOST_LETTERS: usize = 22;
const HEIGHT: f64 = 36.0;
const MARGIN: f64 = 4.0;

type Point = (f64, f64);
/// From a statement to one that rests on it, by their places.
type Arrow = (usize, usize);

/// Nothing, if no statement rests on another.
pub(super) fn values(summary: &Summary<'_>, headline: &[String]) -> Option<Value> {
    let statements: IndexMap<_, _> = summary.results().map(|it| (it.name, it)).collect();
    let arrows = statements.values().enumerate().flat_map(|(to, it)| {
        let from = it.rests_on.iter().filter_map(|name| statements.get_index_of(name));
        from.map(move |from| (from, to))
    });
    let arrows: Vec<_> = arrows.collect();
    if arrows.is_empty() {
        return None;
    }
    let names: Vec<_> = statements.keys().map(|name| shortened(name)).collect();
    let widths: Vec<_> = names.iter().map(|it| 20.0 + 7.5 * it.chars().count().max(8) as f64).collect();
    let arrows = (statements.len() <= MOST_BOXES).then(|| without_shortcuts(arrows, statements.len()));
    let arrows = arrows.filter(|arrows| arrows.len() <= MOST_ARROWS);
    let placed = arrows.as_ref().and_then(|arrows| catch_unwind(|| place(&widths, arrows)).ok()?);
    let Some((arrows, (centres, routes))) = arrows.zip(placed) else {
        return Some(context! { is_drawn => false, most_boxes => MOST_BOXES, most_arrows => MOST_ARROWS });
    };
    let notes = summary.notes();
    let boxes = statements.values().enumerate().map(|(at, it)| {
        context! {
            x => round(centres[at].0 - widths[at] / 2.0),
            y => round(centres[at].1 - HEIGHT / 2.0),
            width => widths[at],
            height => HEIGHT,
            label => &names[at],
            mark => notes.get_index_of(it.note()).map(|at| at + 1),
            is_headline => headline.iter().any(|name| name == it.name),
            errata => classes(it, it),
            ..standing(it)
        }
    });
    let paths = arrows.iter().zip(&routes).map(|(&(from, to), route)| {
        context! { path => curve(route), errata => classes(statements[from], statements[to]) }
    });
    let corners = centres.iter().zip(&widths).map(|((x, y), width)| (x + width / 2.0, y + HEIGHT / 2.0));
    let (width, height) = (corners.chain(routes.iter().flatten().copied()))
        .fold((0.0, 0.0), |(right, bottom), (x, y)| (x.max(right), y.max(bottom)));
    Some(context! {
        is_drawn => true,
        width => (width + MARGIN).ceil(),
        height => (height + MARGIN).ceil(),
        boxes => Value::from_iter(boxes),
        arrows => Value::from_iter(paths),
        notes => Value::from_iter(notes.iter().map(|(note, names)| format!("{}: {note}", by_kind(names.clone())))),
    })
}

fn shortened(name: &str) -> String {
    match name.char_indices().nth(MOST_LETTERS) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.into(),
    }
}

/// A CSS class for each erratum that touches both.
fn classes(first: &Statement<'_>, second: &Statement<'_>) -> String {
    let shared = first.errata.iter().filter(|number| second.errata.contains(number));
    shared.map(|number| format!(" e{number}")).collect()
}

/// Drops each arrow that a longer path implies. They go one at a time, so a circle stays joined.
fn without_shortcuts(mut arrows: Vec<Arrow>, count: usize) -> Vec<Arrow> {
    let mut next = vec![HashSet::new(); count];
    arrows.iter().for_each(|&(from, to)| _ = next[from].insert(to));
    arrows.retain(|&(from, to)| {
        next[from].remove(&to);
        let (mut frontier, mut seen) = (vec![from], vec![false; count]);
        while let Some(at) = frontier.pop().filter(|_| !seen[to]) {
            frontier.extend(next[at].iter().filter(|it| !std::mem::replace(&mut seen[**it], true)));
        }
        !seen[to] && next[from].insert(to)
    });
    arrows
}

/// The centre of each box, and the route of each arrow. What is used stands below what uses it.
fn place(widths: &[f64], arrows: &[Arrow]) -> Option<(Vec<Point>, Vec<Vec<Point>>)> {
    let mut graph = Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: false });
    let key = |at: usize| format!("n{at:03}");
    for (at, &width) in widths.iter().enumerate() {
        graph.set_node(key(at), Some(NodeLabel { width, height: HEIGHT, ..NodeLabel::default() }));
    }
    for &(from, to) in arrows {
        graph.set_edge(key(from), key(to), Some(EdgeLabel::default()), None);
    }
    let options = LayoutOptions {
        rankdir: RankDir::BT,
        nodesep: 10.0,
        edgesep: 10.0,
        ranksep: 30.0,
        marginx: MARGIN,
        marginy: MARGIN,
        ..LayoutOptions::default()
    };
    layout(&mut graph, Some(options));
    let centre = |at| graph.node(&key(at)).and_then(|node| node.x.zip(node.y));
    let route = |&(from, to): &Arrow| {
        Some(graph.edge(&key(from), &key(to), None)?.points.iter().map(|it| (it.x, it.y)).collect())
    };
    (0..widths.len()).map(centre).collect::<Option<_>>().zip(arrows.iter().map(route).collect::<Option<_>>())
}

/// An SVG path along a route, with its corners rounded.
fn curve(route: &[Point]) -> String {
    let text = |(x, y): Point| format!("{} {}", round(x), round(y));
    let middle = |a: Point, b: Point| text(((a.0 + b.0) / 2.0, (a.1 + b.1) / 2.0));
    let bends = route
        .windows(3)
        .map(|it| format!("L{}Q{} {}", middle(it[0], it[1]), text(it[1]), middle(it[1], it[2])));
    let end = |command, point: Option<&Point>| point.map(|point| format!("{command}{}", text(*point)));
    end('M', route.first()).into_iter().chain(bends).chain(end('L', route.last())).collect()
}

fn round(value: f64) -> f64 {
    (value * 10.0).round() / 10.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_arrow_goes_only_if_a_path_replaces_it() {
        assert_eq!(without_shortcuts(vec![(0, 2), (0, 1), (1, 2), (3, 2)], 4), [(0, 1), (1, 2), (3, 2)]);
        // Each of the last two is implied by the other, through the circle.
        assert_eq!(without_shortcuts(vec![(0, 1), (1, 0), (0, 2), (1, 2)], 3), [(0, 1), (1, 0), (1, 2)]);
    }
}
