//! Hashes that tell whether two runs read the same thing. They guard against mistakes, not forgery.

use xxhash_rust::xxh3::Xxh3;

use super::{Content, Node};

/// A 128-bit hash of a list of texts, in hexadecimal.
pub(crate) fn digest(parts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut hasher = Xxh3::new();
    for part in parts {
        hasher.update(&(part.as_ref().len() as u64).to_le_bytes());
        hasher.update(part.as_ref().as_bytes());
    }
    format!("{:032x}", hasher.digest128())
}

impl Node {
    /// A hash of what was parsed, which comments, quotes and layout do not change.
    pub fn digest(&self) -> String {
        match &self.content {
            Content::Scalar(text) => digest([if self.is_blank() { "blank" } else { "text" }, text.as_str()]),
            Content::List(items) => digest(["list", &digest(items.iter().map(Self::digest))]),
            Content::Map(entries) => digest([
                "map",
                &digest(entries.iter().flat_map(|(key, value)| [key.digest(), value.digest()])),
            ]),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::input::Source;

    #[test]
    fn a_digest_follows_the_values_and_not_their_layout() {
        let digest = |text| Source::new("a", text).document().unwrap().digest();
        assert_eq!(digest("a: # note\n- b\n- c"), digest(r#"{"a": ["b", 'c']}"#));
        for (one, other) in
            [("[ab, c]", "[a, bc]"), ("[a, b]", "{a: b}"), ("[[a], b]", "[[a, b]]"), ("[null]", "['null']")]
        {
            assert_ne!(digest(one), digest(other));
        }
    }
}
