//! Names as they come out of a PDF.

const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
    "nu", "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
];

/// Spells out Greek letters and straightens mathematical italics, so that `κ` is `kappa`.
pub(crate) fn plain_name(name: &str) -> String {
    let mut plain = String::new();
    for letter in name.trim().chars().map(upright) {
        let offset = |first: char| letter as usize - first as usize;
        match letter {
            'α'..='ω' => plain.push_str(GREEK[offset('α')]),
            'Α'..='Ω' => {
                let (initial, rest) = GREEK[offset('Α')].split_at(1);
                plain.push_str(&initial.to_uppercase());
                plain.push_str(rest);
            }
            _ => plain.push(letter),
        }
    }
    plain
}

fn upright(letter: char) -> char {
    let shifted =
        |from: char, to: char| char::from_u32(letter as u32 - from as u32 + to as u32).unwrap_or(letter);
    match letter {
        '𝐴'..='𝑍' => shifted('𝐴', 'A'),
        '𝑎'..='𝑧' => shifted('𝑎', 'a'),
        '𝛼'..='𝜔' => shifted('𝛼', 'α'),
        '₀'..='₉' => shifted('₀', '0'),
        'ϵ' | '𝜖' => 'ε',
        'ϕ' | '𝜙' => 'φ',
        'ϑ' => 'θ',
        'ϱ' => 'ρ',
        'ϰ' => 'κ',
        '\u{b5}' => 'μ',
        '\u{2126}' => 'Ω',
        'ℎ' => 'h',
        _ => letter,
    }
}
