use std::fs;

use tempfile::TempDir;

use crate::minimize::saved;
use crate::program::{assert_refused, json, real};

#[test]
fn a_trace_has_each_round_and_changes_nothing() {
    let folder = TempDir::new().unwrap();
    let path = saved(&folder, "trace.csv", "an older file");
    for method in ["parallel", "smoothing", "subgradient"] {
        let command = format!("minimize l2-norm --dim 3 --eps 0.2 --method {method}");
        let result = json(&format!("{command} --trace {path}"));
        assert_eq!(result, json(&command));
        let (depth, work) = (result["depth"].as_u64().unwrap(), result["work"].as_u64().unwrap());
        let trace = fs::read_to_string(&path).unwrap();
        let lines: Vec<_> = trace.lines().collect();
        assert_eq!((lines[0], lines.len() as u64), ("round,work,value", depth + 1));
        for (round, line) in (1..).zip(&lines[1..]) {
            assert!(line.starts_with(&format!("{round},{},", round * work / depth)), "{line}");
        }
        assert!(trace.ends_with(&format!(",{}\n", result["value"].as_str().unwrap())));
    }
}

#[test]
fn a_trace_holds_the_value_at_each_rounds_point() {
    // Three steps of 1/2 down |x − 9| have the means 1/4, 1/2 and 3/4.
    let folder = TempDir::new().unwrap();
    let problem = saved(&folder, "far.yaml", "slopes: [[1], [-1]]\noffsets: [-9, 9]\nradius: 1");
    let path = saved(&folder, "trace.csv", "");
    json(&format!("minimize {problem} --eps 0.55 --method subgradient --trace {path}"));
    let trace = fs::read_to_string(&path).unwrap();
    let values = trace.lines().skip(1).map(|line| real(&line.rsplit(',').next().into()));
    assert_eq!(values.collect::<Vec<_>>(), [8.75, 8.5, 8.25]);
}

#[test]
fn a_plot_has_three_methods_on_two_charts_and_keeps_a_name_as_text() {
    let folder = TempDir::new().unwrap();
    let (table, plot) = (saved(&folder, "<b>&.csv", "1,1\n2,1\n"), saved(&folder, "plot.svg", ""));
    for (eps, curves) in [(0.4, 6), (9.0, 0)] {
        let command = format!("minimize {table} --loss max --radius 1 --eps {eps} --method smoothing");
        assert_eq!(json(&format!("{command} --plot {plot}")), json(&command));
        let svg = fs::read_to_string(&plot).unwrap();
        for words in
            ["parallel", "smoothing", "subgradient", "depth (rounds)", "work (queries)", "&lt;b&gt;&amp;"]
        {
            assert!(svg.contains(words), "{words}");
        }
        let is_curve = |line: &&str| line.starts_with("<polyline") && line.matches(',').count() > 10;
        assert_eq!(svg.lines().filter(is_curve).count(), curves);
    }
}

#[test]
fn a_refused_run_costs_no_file() {
    let folder = TempDir::new().unwrap();
    let (table, old) = (saved(&folder, "table.csv", "1,1\n"), saved(&folder, "old.csv", "kept"));
    let command = format!("minimize {table} --loss max --radius 1");
    assert_refused(&format!("{command} --eps 0.5 --trace {table}"), "named twice");
    assert_refused(&format!("{command} --eps 0.5 --trace {old} --plot {old}"), "named twice");
    assert_refused(&format!("{command} --eps 0.5 --trace {old} --plot {old}/plot.svg"), "plot.svg");
    assert_refused(&format!("{command} --eps 1e-9 --trace {old}"), "raise ε");
    assert_eq!([table, old].map(|path| fs::read_to_string(path).unwrap()), ["1,1\n", "kept"]);
}
