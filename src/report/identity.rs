//! Telling whether two runs checked the same thing.

use std::fs::File;
use std::io::Read;

use xxhash_rust::xxh3::Xxh3;

use crate::spec::Spec;

/// The YAML document that a spec was read from. Anchors do not reach across documents, so this text
/// is all that the spec depends on.
pub(crate) fn text(spec: &Spec) -> &str {
    let (file, inside) = (spec.place.source.text.as_str(), spec.place.offset);
    let is_marker = |at: &usize| file[at + "\n---".len()..].chars().next().is_none_or(char::is_whitespace);
    let start = file[..inside].rmatch_indices("\n---").map(|(at, _)| at).find(is_marker);
    let end = file[inside..].match_indices("\n---").map(|(at, _)| inside + at).find(is_marker);
    let document = file[start.unwrap_or(0)..end.unwrap_or(file.len())].trim_start_matches('\n');
    document.strip_prefix("---\n").unwrap_or(document).trim_end()
}

/// A 128-bit hash of a list of texts, in hexadecimal. It guards against mistakes, not forgery.
pub(super) fn digest<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
    let mut hasher = Xxh3::new();
    for part in parts {
        hasher.update(&(part.len() as u64).to_le_bytes());
        hasher.update(part.as_bytes());
    }
    format!("{:032x}", hasher.digest128())
}

/// A hash of the running program, since an experiment can change while the version number does not.
pub(super) fn executable() -> std::io::Result<String> {
    let mut file = File::open(std::env::current_exe()?)?;
    let (mut hasher, mut block) = (Xxh3::new(), vec![0; 1 << 16]);
    while let length @ 1.. = file.read(&mut block)? {
        hasher.update(&block[..length]);
    }
    Ok(format!("{:032x}", hasher.digest128()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::audit::Audit;
    use crate::experiments::Registry;

    #[test]
    fn each_document_of_a_file_is_its_own_text() {
        let documents =
            ["# first\nid: a\nclaim: 1 < 2", "claim: 2 < 3\ntitle: a --- b\nid: b", "id: c\nclaim: 0 < 1"];
        let file = format!("---\n{}\n", documents.join("\n---\n"));
        let specs = Audit::new(Registry::paper()).parse("three.yaml", &file).unwrap();
        assert_eq!(specs.iter().map(text).collect::<Vec<_>>(), documents);
    }

    #[test]
    fn a_digest_sees_where_its_parts_end() {
        assert_ne!(digest(["ab", "c"]), digest(["a", "bc"]));
    }
}
