//! Bad specs are refused with the file, the line and the cause.

use shieldwall::Error;

use crate::support::audit;

const HEAD: &str = "id: bad\nforall:\n  x: { real: [0, 1] }\n";

#[track_caller]
fn assert_refused(text: &str, line: Option<usize>, cause: &str) {
    match audit().parse("bad.yaml", text) {
        Err(Error::Input(fault)) => {
            assert!(fault.cause().contains(cause), "wanted `{cause}` in {fault}");
            assert!(
                fault.file() == "bad.yaml" && (line.is_none() || fault.line() == line),
                "wanted line {line:?} in {fault}"
            );
        }
        other => panic!("wanted `{cause}`, got {other:?}"),
    }
}

#[test]
fn each_fault_is_named_on_its_line() {
    let faults = [
        ("clam: x <= 1", 4, "unknown key `clam`; did you mean `claim`?"),
        ("claim: xx <= 1", 4, "unknown name `xx`; did you mean `x`?"),
        ("claim: X <= 1", 4, "did you mean `x`?"),
        ("claim: sqr(x) <= 1", 4, "unknown function `sqr`; did you mean `sqrt`?"),
        ("claim: log(x) <= 1", 4, "write `ln` or `log2`"),
        ("claim: x + 1", 4, "expected a comparison"),
        ("claim: (x < 1) + 1 < 2", 4, "expected a number"),
        ("claim: sqrt(x, 1) < 2", 4, "takes one argument"),
        ("claim: []", 4, "`claim` is empty"),
        ("claim:\n  - x <= 1\n  - x <=", 6, "ends too soon"),
        ("claim: x <= 1\nclaim: x <= 2", 5, "duplicate key `claim`"),
        ("  x: { real: [0, 2] }\nclaim: x <= 1", 4, "duplicate key `x`"),
        ("let: { x: 1 }\nclaim: x <= 1", 4, "duplicate name `x`"),
        ("let: { a: b, b: c, c: b }\nclaim: x <= 1", 4, "a cycle: `b` uses `c` uses `b`"),
        ("  y: { real: [0, y] }\nclaim: x <= 1", 4, "a cycle: `y` uses `y`"),
        ("claim: 1 >= |x|", 4, "write `abs(x)`"),
        ("claim: x! >= 1", 4, "write `factorial(n)`"),
        ("claim: x => 0", 4, "write `>=` for at least, or `implies`"),
        ("let: { pi: 3 }\nclaim: x <= 1", 4, "cannot be a name"),
        ("claim: x <= 1\n---\nid: bad\nclaim: 1 < 2", 6, "duplicate id `bad`, first used at bad.yaml:1"),
        ("  y: { real: [2, 1] }\nclaim: x <= 1", 4, "the range is empty"),
        ("  y: { int: [0.2, 0.8] }\nclaim: x <= 1", 4, "no integer"),
        ("  y: { values: [] }\nclaim: x <= 1", 4, "`values` is empty"),
        ("  y: { real: [0, 1], scale: log }\nclaim: x <= 1", 4, "must start above 0"),
        ("  y: { real: [0, 1/0] }\nclaim: x <= 1", 4, "undefined"),
        ("  y: { real: [0, 1], int: [0, 1] }\nclaim: x <= 1", 4, "exactly one of"),
        ("run: { experiment: tay }\nclaim: x <= 1", 4, "unknown experiment `tay`; did you mean `toy`?"),
        ("run: { experiment: toy }\nclaim: x <= 1", 4, "needs the input `x`"),
        ("run: { experiment: toy, with: { x: x, mod: calm } }\nclaim: x <= 1", 4, "did you mean `mood`?"),
        ("run: { experiment: toy, with: { x: x, mood: clam } }\nclaim: x <= 1", 4, "did you mean `calm`?"),
        ("run: { experiment: toy, with: { x: x } }\nassume: root < 1\nclaim: x <= 1", 5, "under `given`"),
        ("claim: x <= 1\nexpect: hold", 5, "did you mean `holds`?"),
        ("claim: x <= 1\ncontrols: [{ claim: z < 1 }]", 5, "unknown name `z`"),
        ("claim: x <= 1\ncontrols: [{ name: idle }]", 5, "changes nothing"),
        ("claim: x <= 1\nformat: 2\nnovelty: 1", 5, "reads format 1"),
    ];
    for (tail, line, cause) in faults {
        assert_refused(&format!("{HEAD}{tail}"), Some(line), cause);
    }
    assert_refused(HEAD, Some(1), "`claim` is missing");
    assert_refused("id: ../up\nclaim: 1 < 2", Some(1), "an id starts with");
    assert_refused("# nothing\n", None, "no specs found");
}

#[test]
fn kinds_and_definitions_are_checked_before_anything_runs() {
    let head = "id: bad\nforall:\n  d: { int: [1, 9] }\n  t: { real: [1, 2] }\n  x: { vector: d }\n  z: { vector: 2 }\n  \
                f: { function: convex, dim: d }\n";
    let faults = [
        ("claim: x <= 1", 8, "one is a number and the other a vector"),
        ("claim: x <= x", 8, "vectors have no order"),
        ("claim: norm(x + 1) <= 1", 8, "cannot be added"),
        ("claim: norm(x + z) <= 1", 8, "the dimension `d`, and the other `2`"),
        ("claim: f(z) <= 1", 8, "the dimension `d`, and the other `2`"),
        ("claim: x * x <= 1", 8, "write `dot(x, y)`"),
        ("claim: x^2 <= 1", 8, "write `norm(x)^2`"),
        ("claim: abs(x) <= 1", 8, "found a vector"),
        ("claim: f(t) <= 1", 8, "expected a vector"),
        ("claim: f <= 1", 8, "`f` is a function"),
        ("claim: t[1] <= 1", 8, "takes an index"),
        ("claim: norm(grad(x, f)) <= 1", 8, "expected a function"),
        ("claim: norm(prox(f, x)) <= 1", 8, "takes 3 arguments, not 2"),
        ("claim: sum(x[i]) <= 1", 8, "for i in 1..n"),
        ("claim: sum(x[i] for i in range(d)) <= 1", 8, "for i in 1..n"),
        ("claim: sum(x[j] for i in 1..d) <= 1", 8, "unknown name `j`"),
        ("claim: prod(x for i in 1..d) <= 1", 8, "found a vector"),
        ("claim: if(t > 1, x, 0) <= 1", 8, "the branches differ"),
        ("let:\n  s[0]: 0\n  s[k + 1]: x\nclaim: t < 3", 10, "the members of `s` differ"),
        ("let:\n  s[k + 1]: s[k]\nclaim: t < 3", 9, "needs a first member"),
        ("let:\n  s[0]: 0\n  s[k]: s[k] + 1\nclaim: t < 3", 10, "only those before it"),
        ("let:\n  s[2 * k]: 0\nclaim: t < 3", 9, "write `x[0]` or `x[k + 1]`"),
        ("let:\n  a: s[3]\n  s[0]: 0\n  s[k + 1]: a\nclaim: t < 3", 9, "a cycle"),
        ("let:\n  h(u): h(u - 1)\nclaim: h(t) < 3", 9, "a cycle: `h` uses `h`"),
        ("let:\n  h(u): u + w\nclaim: t < 3", 9, "unknown name `w`"),
        ("  y: { vector: t }\nclaim: t < 3", 8, "must be a whole number"),
        ("  y: { vector: d, smooth: 1 }\nclaim: t < 3", 8, "`smooth` goes with `function`"),
        ("  y: { real: [0, norm(x)] }\nclaim: t < 3", 8, "under `assume`"),
        ("  g: { function: concave, dim: d }\nclaim: t < 3", 8, "unknown class"),
        ("  g: { function: convex }\nclaim: t < 3", 8, "`dim` is missing"),
    ];
    for (tail, line, cause) in faults {
        assert_refused(&format!("{head}{tail}"), Some(line), cause);
    }
}

#[test]
fn what_is_ambiguous_gets_its_cause() {
    let ambiguous = [
        ("claim: 2x <= 3", "write a product with `*`"),
        ("claim: x(1 + x) <= 3", "write a product with `*`"),
        ("```", "Markdown fence"),
        ("let: { // both\n y: 1,\n z: 2 }\nclaim: x <= 1", "starts no comment"),
        ("title:\u{a0}pasted\nclaim: x <= 1", "no-break space"),
        ("title: \"$\\gamma$\"\nclaim: x <= 1", "for a backslash"),
        ("title: 'open\nclaim: x <= 1", "never closed"),
        ("title: !!python/object/apply:numpy.array []\nclaim: x <= 1", "pickled"),
        ("claim: |x| <= 1", "write `abs(x)`"),
        ("claim: [x[1] <= 1]", "quote text that holds a bracket"),
        ("let: { y: x[1] }\nclaim: x <= 1", "quote text that holds a bracket"),
        ("claim: x <= 1,5", "decimal comma"),
        ("  y: { real: [0,5, 2] }\nclaim: x <= 1", "decimal comma"),
        ("  y: { values: [0,5, 2] }\nclaim: x <= 1", "decimal comma"),
        ("\ty: { real: [0, 1] }\nclaim: x <= 1", "tab"),
        ("  y: { real: [0, min(x, 1)] }\nclaim: x <= 1", "comma"),
        ("claim: [max(x, 1) <= 1]", "comma"),
        ("let: { y: max(x, 1) }\nclaim: x <= 1", "comma"),
        ("let: { y: 0,5 }\nclaim: x <= 1", "comma"),
    ];
    for (tail, cause) in ambiguous {
        assert_refused(&format!("{HEAD}{tail}"), Some(4), cause);
    }
}

#[test]
fn the_place_is_underlined() {
    let error = audit().parse("bad.yaml", &format!("{HEAD}claim: x ≤ 2 * wide")).unwrap_err().to_string();
    assert!(error.ends_with(" 4 | claim: x ≤ 2 * wide\n   |                ^^^^"), "{error}");
}

#[test]
fn the_place_is_found_inside_folded_and_escaped_text() {
    for (tail, place) in [
        ("claim: > # why\n  x <=\n\n  2 * wide + 1", ":7:7:"),
        ("claim: |-\n\tx <=\n\twide", ":6:2:"),
        ("claim: x <=\n  2 * wide", ":5:7:"),
        ("claim: &it 'x <=\n  wide'", ":5:3:"),
        ("title: \"\\ud83d\\ude00\"\nclaim: \"x \\u2264\\n\\\n  \\ wide\"", ":6:5:"),
    ] {
        let error = audit().parse("bad.yaml", &format!("{HEAD}{tail}")).unwrap_err().to_string();
        assert!(
            error.contains(&format!("{place} unknown name `wide`")) && error.ends_with(" ^^^^"),
            "{error}"
        );
    }
    assert_refused(&format!("{HEAD}title: |\n  text\n\tassume: x > 0\nclaim: x > 0"), Some(6), "tab");
}

#[test]
fn sizes_past_the_limits_are_refused() {
    let laughs: String =
        (1..12).map(|n| format!("a{n}: &a{n} [{}]\n", vec![format!("*a{}", n - 1); 9].join(", "))).collect();
    let oversized = [
        format!("claim: {}x{} < 1", "(".repeat(5000), ")".repeat(5000)),
        format!("claim: {}x < 1", "-".repeat(5000)),
        format!("claim: {}x < 1", "not ".repeat(5000)),
        format!("claim: x{} < 1", "^x".repeat(5000)),
        format!("claim: {}", "[".repeat(200_000)),
        format!("claim: {}{}", "[".repeat(100), "]".repeat(100)),
        format!("claim:\n{}x", "- ".repeat(20_000)),
        format!("a0: &a0 x\n{laughs}"),
        format!("title: &long {}\naliases: [{}]", "x".repeat(100_000), vec!["*long"; 1000].join(", ")),
        "claim: x < 1e999999999".into(),
        format!("claim: {}x < 1", "x < 1 implies ".repeat(5000)),
        format!("claim: x{} < 1", "[1]".repeat(5000)),
        "  n: { int: [1, inf] }\nclaim: sum(i for i in 1..n) > 0".into(),
        "  n: { int: [1, 2000] }\nclaim: sum(i * j for i in 1..n for j in 1..n) > 0".into(),
        "let:\n  t[0]: 1\n  t[k + 1]: t[k]\nclaim: t[1e9] > 0".into(),
        "  v: { orthonormal: 5000, dim: 5000 }\nclaim: x < 2".into(),
        format!(
            "let:\n  h0(t): t\n{}claim: h15(x) < 1",
            (1..16).map(|n| format!("  h{n}(t): h{0}(t) + h{0}(t)\n", n - 1)).collect::<String>()
        ),
        "claim: x < 2\ncases: 1e12".into(),
    ];
    for tail in oversized {
        assert_refused(&format!("{HEAD}{tail}"), None, "limit");
    }
    assert_refused(&format!("{HEAD}claim: x < 2\nprecision: 1e9"), Some(5), "53 to 65536");
}
