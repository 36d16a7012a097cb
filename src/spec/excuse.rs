//! The `survivors` key: why some mutants of a spec are not refuted.

use serde::{Deserialize, Serialize};

use crate::Result;
use crate::input::Node;
use crate::scalar::decimal;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Excuse {
    /// Comparisons as the spec writes them, or names that it defines.
    pub of: Vec<String>,
    /// The most room that is excused: a decimal, or `inf`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub room: Option<String>,
    pub because: String,
}

impl Excuse {
    pub(super) fn read(node: &Node) -> Result<Self> {
        let fields = node.fields(&["of", "room", "because"])?;
        fields.require("of")?;
        let room = fields.get("room").map(|node| match node.text()? {
            "inf" | ".inf" => Ok("inf".into()),
            _ if node.exact()? < 1 => Err(node.error("`room` is a factor, so it is at least 1")),
            _ => Ok(decimal::format(&rug::Float::with_val(64, node.exact()?), Some(9))),
        });
        Ok(Self {
            of: fields.phrases("of")?,
            room: room.transpose()?,
            because: fields.require("because")?.words()?,
        })
    }

    /// Whether it is about this part of the spec, however that is spaced.
    pub fn names(&self, part: &str) -> bool {
        let letters = |text: &str| text.split_whitespace().collect::<String>();
        self.of.iter().any(|own| letters(own) == letters(part))
    }

    pub fn allows(&self, room: f64) -> bool {
        self.room.as_ref().and_then(|most| most.parse().ok()).is_some_and(|most: f64| room <= most)
    }
}
