use serde_json::Value;
use shieldwall::random::Stream;
use tempfile::TempDir;

use crate::minimize::saved;
use crate::program::{assert_refused, json, real, run};

/// Each entry is a float32 too.
const ROWS: [[f64; 3]; 4] = [[0.25, 1.0, -1.5], [-2.0, 0.125, 1250.5], [3.0, -0.75, 2.0], [1.0, 1.0, -7.0]];
const QUICK: &str = "--loss absolute --radius 1 --eps 0.3 --method subgradient";

fn written(rows: &[[f64; 3]], delimiter: &str, cell: impl Fn(f64) -> String) -> String {
    rows.iter().map(|row| row.map(&cell).join(delimiter) + "\n").collect()
}

fn npy(kind: &str, by_columns: bool, shape: &str, data: impl IntoIterator<Item = u8>) -> Vec<u8> {
    let order = if by_columns { "True" } else { "False" };
    let header =
        format!("{:<117}\n", format!("{{'descr': '{kind}', 'fortran_order': {order}, 'shape': {shape}, }}"));
    b"\x93NUMPY\x01\x00\x76\x00".iter().copied().chain(header.into_bytes()).chain(data).collect()
}

fn fitted(contents: impl AsRef<[u8]>, flags: &str) -> (Value, String) {
    let folder = TempDir::new().unwrap();
    let output = run(&format!("minimize {} {flags} --format json", saved(&folder, "table", contents)));
    let complaints = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{complaints}");
    (serde_json::from_slice(&output.stdout).unwrap(), complaints)
}

fn loss(name: &str, rows: &[[f64; 3]], [x, y]: [f64; 2]) -> f64 {
    let products = rows.iter().map(|[p, q, b]| (p * x + q * y, b));
    match name {
        "absolute" => products.map(|(t, b)| (t - b).abs()).sum::<f64>() / rows.len() as f64,
        "hinge" => products.map(|(t, b)| (1.0 - b * t).max(0.0)).sum::<f64>() / rows.len() as f64,
        _ => products.map(|(t, b)| (t - b).abs()).fold(0.0, f64::max),
    }
}

/// The linear program's optimum, from all its vertices: the points where two creases of the loss meet.
fn best_vertex(name: &str, rows: &[[f64; 3]]) -> [f64; 2] {
    let ties = |a: &[f64; 3], b: &[f64; 3]| [-1.0, 1.0].map(|sign| [0, 1, 2].map(|at| a[at] + sign * b[at]));
    let creases: Vec<[f64; 3]> = match name {
        "absolute" => rows.to_vec(),
        "hinge" => rows.iter().map(|[p, q, b]| [b * p, b * q, 1.0]).collect(),
        _ => (0..rows.len()).flat_map(|i| (0..i).flat_map(move |j| ties(&rows[i], &rows[j]))).collect(),
    };
    let meet = |[a, b, e]: [f64; 3], [c, d, f]: [f64; 3]| {
        [e * d - b * f, a * f - e * c].map(|it| it / (a * d - b * c))
    };
    let vertices = creases.iter().flat_map(|one| creases.iter().map(move |other| meet(*one, *other)));
    let scored =
        vertices.filter(|it| it.iter().all(|entry| entry.is_finite())).map(|it| (loss(name, rows, it), it));
    scored.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap().1
}

#[test]
fn every_loss_and_method_comes_within_eps_of_the_linear_program() {
    let mut stream = Stream::new(0, "table", 0);
    for name in ["absolute", "hinge", "max"] {
        let row = |index: usize| {
            let (p, q, noise) = (stream.normal(), stream.normal(), stream.normal());
            let b = p - 0.5 * q + 0.2 * noise;
            [p, q, if name == "hinge" { b.signum() * if index == 0 { -1.0 } else { 1.0 } } else { b }]
        };
        let rows: Vec<_> = (0..14).map(row).collect();
        let best = best_vertex(name, &rows);
        let (least, radius) = (loss(name, &rows, best), best[0].hypot(best[1]));
        let eps = (loss(name, &rows, [0.0; 2]) - least) / 4.0;
        for method in ["parallel", "smoothing", "subgradient"] {
            let flags = format!("--loss {name} --radius {radius} --eps {eps} --method {method}");
            let (result, _) = fitted(written(&rows, ",", |it| it.to_string()), &flags);
            let value = loss(name, &rows, [0, 1].map(|at| real(&result["x"][at])));
            assert!((real(&result["value"]) - value).abs() < 1e-14, "{name}, {method}");
            assert!((-1e-12..=eps).contains(&(value - least)), "{name}, {method}: {value} for {least}");
        }
    }
}

#[test]
fn neither_threads_nor_precision_change_a_fit() {
    let (table, flags) = (written(&ROWS, ",", |it| it.to_string()), "--loss absolute --radius 1 --eps 0.5");
    let [one, three, precise] =
        ["--jobs 1", "--jobs 3", "--precision 128"].map(|more| fitted(&table, &format!("{flags} {more}")).0);
    assert_eq!((&one, &one["depth"]), (&three, &precise["depth"]));
    assert!((real(&one["x"][0]) - real(&precise["x"][0])).abs() < 1e-9);
}

#[test]
fn a_table_gives_the_same_result_however_it_is_saved() {
    let plain = |delimiter| written(&ROWS, delimiter, |it| it.to_string());
    let german = |delimiter| written(&ROWS, delimiter, |it| it.to_string().replace('.', ","));
    let (csv, exponents) = (plain(","), written(&ROWS, " ", |it| format!("{it:.18e}")));
    let texts = [
        format!("x,y,b\n{csv}"),
        format!(
            "Survey of 2024, second wave\nRows:,4\n\n\"x\n(cm)\",\"y, in kg\",b\n{}\n,,\n",
            csv.replace('\n', "\n\n")
        ),
        format!("\u{feff}x,y,b\n{csv}").replace('\n', "\r\n"),
        csv.replace('\n', "\r"),
        csv.replace('\n', ",\n"),
        csv.lines().map(|line| format!(",{line},,\n")).collect(),
        plain(" , ").replace('-', "−"),
        format!("sep=;\nx;y;b\n{}", german(";").replace("1250", "1.250")),
        german("\t"),
        german(" "),
        written(&ROWS, ",", |it| format!("\"{it}\"").replace('.', ",")),
        csv.replace("1250.5", "\"1,250.5\""),
        format!("Run 7 of the survey\nx\ty\tb\n{}", plain("\t")),
        format!("# x y b\n{exponents}# 4 rows\n"),
        format!("Data from 2024\n{}", written(&ROWS, "\t ", |it| format!("{it:>9}"))),
        format!(
            "x,y,b\n{}x,y,b\n{}",
            written(&ROWS[..2], ",", |it| it.to_string()),
            written(&ROWS[2..], ",", |it| it.to_string())
        ),
    ];
    let (by_rows, by_columns) = (ROWS.as_flattened(), (0..12).map(|at| ROWS[at % 4][at / 4]));
    let binaries = [
        format!("\u{feff}{csv}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        [b"Gr\xf6\xdfe,y,b\n", csv.as_bytes()].concat(),
        npy("<f8", false, "(4, 3)", by_rows.iter().flat_map(|it| it.to_le_bytes())),
        npy(">f8", false, "(4, 3)", by_rows.iter().flat_map(|it| it.to_be_bytes())),
        npy("<f4", true, "(4, 3)", by_columns.flat_map(|it| (it as f32).to_le_bytes())),
    ];
    let clean = fitted(&csv, QUICK);
    assert_eq!(clean.1, "");
    for contents in texts.map(String::into_bytes).into_iter().chain(binaries) {
        assert_eq!(fitted(&contents, QUICK), clean, "{}", String::from_utf8_lossy(&contents));
    }
}

#[test]
fn what_is_assumed_about_a_table_is_said() {
    let csv = written(&ROWS, ",", |it| it.to_string());
    let indexed: String = csv.lines().enumerate().map(|(index, line)| format!("{index},{line}\n")).collect();
    let cases = [
        (format!("0,1,2\n{csv}"), "row 1 counts the columns from 0"),
        (format!(",x,y,b\n{indexed}"), "column 1 has no name"),
        (format!(",0,1,2\n{indexed}"), "column 1 has no name"),
        (format!("1kg,2,3\n1kg,2m,3s\n{csv}"), "row 1 has numbers, and is taken for a title"),
        (format!("x,b\n{csv}"), "row 1 has 2 names"),
    ];
    for (contents, warning) in cases {
        let (result, said) = fitted(&contents, QUICK);
        assert!(result == fitted(&csv, QUICK).0 && said.contains(warning), "{contents}{said}");
    }
    assert!(fitted("1,1\n2,0\n", "--loss hinge --radius 1 --eps 1").1.contains("labels −1 and 1"));
    for (mark, meant) in [("point", "1500,2\n"), ("comma", "1.5,2\n")] {
        let flags = "--loss max --radius 0.001 --eps 1";
        assert_eq!(fitted("1,500\t2\n", &format!("{flags} --decimal {mark}")), fitted(meant, flags));
    }
}

#[test]
fn the_text_says_which_named_column_is_b() {
    let folder = TempDir::new().unwrap();
    for contents in ["dose,age,cure\n1,2,3\n", ",dose,age,cure\n0,1,2,3\n", "Trial\ndose age cure\n1 2 3\n"] {
        let text = run(&format!("minimize {} {QUICK}", saved(&folder, "named", contents))).stdout;
        assert!(String::from_utf8(text).unwrap().contains("a = (dose, age), b = cure\n"), "{contents}");
    }
}

#[test]
fn a_faulty_table_is_refused_at_its_row_and_column() {
    let texts = [
        ("x,y,b\n1,2,3\n\n4,,6\n", "row 4, column 2: the value is missing"),
        ("1,2,\n4,5,6\n", "row 1, column 3: the value is missing"),
        (",2,3\n4,5,6\n", "row 1, column 1: the value is missing"),
        ("1\t\t3\n4\t5\t6\n", "row 1, column 2: the value is missing"),
        ("NA,NA,NA\n4,5,6\n", "row 1, column 1: the value is missing (`NA`)"),
        ("1,2,3\n#N/A,5,6\n", "row 2, column 1: the value is missing (`#N/A`)"),
        ("x,y,b\n1,2,\n4,5,\n", "row 2, column 3: the value is missing"),
        ("1 2 3\n4 nan 6\n", "row 2, column 2: the value is missing"),
        ("1,(2),3\n(1),(2),(3)\n4,5,6\n", "row 1, column 2: `(2)` is not a number"),
        ("1- 2- 3-\n4 5 6\n", "row 1, column 1: `1-` is not a number"),
        ("x,y,b\n5%,2%,$3\n4,5,6\n", "row 2, column 1: `5%` is not a number"),
        ("1,2,3\n4,5\n", "row 2, column 3: the row is ragged"),
        ("1,2\n3,4,5\n6,7,8\n", "row 1, column 3: the row is ragged"),
        ("1;2\n3;4;5\n6;7\n", "row 2, column 3: the row is ragged"),
        ("1,one,two\n4,5,6\n", "row 1, column 2: `one` is not a number"),
        ("x\ty\tb\nabout 1\t2\t3\n4\t5\t6\n", "row 2, column 1: `about 1` is not a number"),
        ("1,2,3\nx,y,z\n4,5,6\n", "row 2, column 1: `x` is not a number"),
        ("1,1e999\n", "row 1, column 2: `1e999` is not a finite number"),
        ("1,5;2\n2.5;3\n", "row 2, column 1: `2.5` has a decimal point"),
        ("1,500\t2\n", "row 1, column 1: `1,500` may be 1.5 or 1500"),
        ("1\n2\n", "at least two numbers"),
        ("x,y\n", "no rows of numbers"),
        ("", "no rows of numbers"),
        ("PK\u{3}\u{4}", "save the table as CSV"),
    ];
    let numbers = || [1.0, f64::NAN, 3.0, 4.0].into_iter().flat_map(f64::to_le_bytes);
    let binaries = [
        (npy("<f8", true, "(2, 2)", numbers()), "row 2, column 1: the value is missing"),
        (npy("<f8", false, "(2, 3)", numbers()), "row 2, column 2: the file ends here"),
        (npy("<f8", false, "(4,)", numbers()), "a table has two axes"),
        (npy("<c16", false, "(1, 2)", numbers()), "save it as float64"),
        (npy("<f8", false, "(50000001, 2)", numbers()), "the limit of 100000000 numbers"),
        (npy("<f8", false, "(", numbers()), "damaged"),
    ];
    let folder = TempDir::new().unwrap();
    for (contents, cause) in texts.map(|(text, cause)| (text.into(), cause)).into_iter().chain(binaries) {
        assert_refused(&format!("minimize {} {QUICK}", saved(&folder, "bad", contents)), cause);
    }
    let path = saved(&folder, "good.csv", "1,2\n3,4\n");
    assert_refused(&format!("minimize {path} --eps 1"), "needs --loss");
    assert_refused(&format!("minimize {path} --eps 1 --loss max"), "--radius");
    assert_refused(&format!("minimize {path} --eps 1 --loss max --radius -1"), "--radius is -1");
    assert_refused(&format!("minimize {path} --eps 1e-7 --loss max --radius 1"), "raise ε");
    std::fs::File::create(&path).unwrap().set_len((1 << 30) + 1).unwrap();
    assert_refused(&format!("minimize {path} {QUICK}"), "the limit of 1 GiB");
}

#[test]
fn a_dear_run_says_its_cost_before_it_starts() {
    use std::io::{BufRead, BufReader};
    use std::process::{Command, Stdio};
    let folder = TempDir::new().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_shieldwall"));
    command.args(["minimize", &saved(&folder, "dear.csv", "2,1\n")]);
    command.args("--loss max --radius 5 --eps 0.0001 --method subgradient".split(' '));
    let (mut child, mut line) = (command.stderr(Stdio::piped()).spawn().unwrap(), String::new());
    BufReader::new(child.stderr.take().unwrap()).read_line(&mut line).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(line.contains("LR/ε = 100000") && line.contains("1.0e10 queries"), "{line}");
}

#[test]
fn a_constant_table_needs_no_query() {
    let folder = TempDir::new().unwrap();
    let result = json(&format!("minimize {} {QUICK}", saved(&folder, "flat.csv", "0,2\n0,-4\n")));
    assert_eq!((real(&result["value"]), &result["depth"]), (3.0, &0.into()));
}
