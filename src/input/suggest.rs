//! Help with a misspelt name.

/// Says that `name` is an unknown `kind`, with the nearest known name, or else all of them.
pub(crate) fn unknown<'a>(kind: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const MOST_LISTED: usize = 24;
    let name: String = name.chars().take(80).collect();
    let known: Vec<&str> = known.into_iter().collect();
    let distance = |other: &str| strsim::damerau_levenshtein(&name.to_lowercase(), &other.to_lowercase());
    let nearest = known.iter().min_by_key(|other| distance(other));
    match nearest {
        Some(other) if distance(other) <= (name.chars().count() + 1) / 3 => {
            format!("unknown {kind} `{name}`; did you mean `{other}`?")
        }
        Some(_) if known.len() <= MOST_LISTED => {
            format!("unknown {kind} `{name}`; known here: {}", known.join(", "))
        }
        _ => format!("unknown {kind} `{name}`"),
    }
}
