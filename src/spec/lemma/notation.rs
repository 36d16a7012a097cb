//! Vectors, frames and functions as text, exactly. `docs/lemmas.md` describes the notation, which is YAML.

use rug::Rational;

use super::{Class, Convex, Huber, LONGEST, LogSumExp, Object, Piece, Pieces, Ridge, Runs, Space};
use crate::Result;
use crate::input::{Content, Fields, Node, Source};
use crate::scalar::decimal;
use crate::spec::expression::Literal;

/// A longer run is written once, with its length.
const LONGEST_SPELT: u64 = 8;

fn number(value: &Literal) -> String {
    decimal::format_exact(&value.exact).unwrap_or_else(|| value.exact.to_string())
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

fn mapping<'a>(fields: impl IntoIterator<Item = (&'a str, Option<String>)>) -> String {
    let given = fields.into_iter().filter_map(|(key, value)| Some(format!("{key}: {}", value?)));
    format!("{{{}}}", given.collect::<Vec<_>>().join(", "))
}

impl Runs<String> {
    /// With zeros up to the dimension, if that is known.
    pub(crate) fn written(&self, dim: Option<u64>) -> String {
        let rest = dim.map_or(0, |dim| dim.saturating_sub(self.len()));
        let zeros = (rest, "0".to_owned());
        list(self.0.iter().chain([&zeros]).flat_map(|(length, entry)| match *length {
            length @ ..=LONGEST_SPELT => vec![entry.clone(); length as usize],
            length => vec![format!("{entry} x {length}")],
        }))
    }
}

impl Object {
    /// The text that [`Space::read`] reads back.
    pub fn written(&self, dim: Option<u64>) -> String {
        let vector = |it: &Runs<Literal>| it.tidied().map(number).written(dim);
        let vectors = |all: &[Runs<Literal>]| (!all.is_empty()).then(|| list(all.iter().map(vector)));
        let unless_zero = |it: &Literal| (it.exact != 0).then(|| number(it));
        let shared = |centre: &Runs<Literal>, level, strength| {
            let centre = (!centre.is_zero()).then(|| vector(centre));
            [("centre", centre), ("level", unless_zero(level)), ("strongly_convex", unless_zero(strength))]
        };
        match self {
            Self::Vector { entries, norm: None } => vector(entries),
            Self::Vector { entries, norm: Some(norm) } => {
                mapping([("along", Some(vector(entries))), ("norm", Some(format!("\"{}\"", norm.text)))])
            }
            Self::Frame(normals) if normals.is_empty() => "axes".into(),
            Self::Frame(normals) => mapping([("reflections", vectors(normals))]),
            Self::Function(Convex::Huber(Huber { centre, level, strength, reflections, ridges })) => {
                let ridges = ridges.iter().map(|Ridge { curvature, least, greatest, kink }| {
                    let kink = unless_zero(kink).filter(|_| curvature.is_none());
                    let [curvature, least, greatest] =
                        [curvature, least, greatest].map(|it| it.as_ref().map(number));
                    mapping([
                        ("curvature", curvature),
                        ("least", least),
                        ("greatest", greatest),
                        ("kink", kink),
                    ])
                });
                let own = [("huber", Some(list(ridges))), ("reflections", vectors(reflections))];
                mapping(own.into_iter().chain(shared(centre, level, strength)))
            }
            Self::Function(Convex::LogSumExp(LogSumExp { centre, level, strength, temperature, slopes })) => {
                let own = [("log_sum_exp", vectors(slopes)), ("temperature", Some(number(temperature)))];
                mapping(own.into_iter().chain(shared(centre, level, strength)))
            }
            Self::Function(Convex::Pieces(Pieces { pieces, strength, smooth, lipschitz })) => {
                let pieces = pieces.iter().map(|Piece { point, subgradient, value }| {
                    mapping(
                        [("at", vector(point)), ("value", number(value)), ("grad", vector(subgradient))]
                            .map(|(key, it)| (key, Some(it))),
                    )
                });
                let [smooth, lipschitz] = [smooth, lipschitz].map(|it| it.as_ref().map(number));
                let class = [
                    ("smooth", smooth),
                    ("lipschitz", lipschitz),
                    ("strongly_convex", unless_zero(strength)),
                ];
                mapping([("through", Some(list(pieces)))].into_iter().chain(class))
            }
        }
    }
}

impl Space {
    /// Reads an object of this domain's kind. The judge decides whether it is in the domain.
    pub fn read(&self, name: &str, text: &str) -> Result<Object> {
        let node = Source::new(format!("the value of `{name}`"), text).document()?;
        match (&self.class, &node.content) {
            (Class::Vector { norm: ends, .. }, Content::Map(_)) => {
                let fields = node.fields(&["along", "norm"])?;
                let ends: Vec<_> = ends.iter().flatten().collect();
                let at = fields
                    .require("norm")?
                    .one_of("end of `norm`", &ends.iter().map(|end| end.text.as_str()).collect::<Vec<_>>())?;
                Ok(Object::Vector {
                    entries: read_vector(fields.require("along")?)?,
                    norm: Some(ends[at].clone()),
                })
            }
            (Class::Vector { .. }, _) => Ok(Object::Vector { entries: read_vector(&node)?, norm: None }),
            (Class::Frame { .. }, Content::Scalar(_)) => {
                node.one_of("frame", &["axes"]).map(|_| Object::Frame(Vec::new()))
            }
            (Class::Frame { .. }, _) => {
                each(node.fields(&["reflections"])?, "reflections", read_vector).map(Object::Frame)
            }
            (Class::Function { .. }, _) => read_function(&node).map(Object::Function),
        }
    }
}

fn exact(node: &Node, text: &str) -> Result<Literal> {
    let value = decimal::parse(text).or_else(|cause| text.parse::<Rational>().map_err(|_| node.error(cause)));
    value.map(Literal::from)
}

fn optional(fields: Fields<'_>, key: &str) -> Result<Option<Literal>> {
    fields.get(key).map(|node| exact(node, node.text()?)).transpose()
}

fn or_zero(fields: Fields<'_>, key: &str) -> Result<Literal> {
    Ok(optional(fields, key)?.unwrap_or_else(|| Rational::new().into()))
}

fn each<T>(fields: Fields<'_>, key: &str, read: impl Fn(&Node) -> Result<T>) -> Result<Vec<T>> {
    fields.get(key).map_or(Ok(&[][..]), Node::list)?.iter().map(read).collect()
}

fn read_vector(node: &Node) -> Result<Runs<Literal>> {
    let mut room = u64::MAX;
    let mut run = |item: &Node| {
        let (entry, length) = item.text()?.split_once(" x ").unwrap_or((item.text()?, "1"));
        let (entry, length) =
            (exact(item, entry.trim())?, decimal::parse_count(length.trim()).map_err(|it| item.error(it))?);
        room = room.checked_sub(length).ok_or_else(|| item.error("the vector is too long"))?;
        Ok((length, entry))
    };
    let mut runs = node.list()?.iter().map(&mut run).collect::<Result<Vec<_>>>()?;
    runs.retain(|(length, _)| *length > 0);
    let vector = Runs(runs).tidied();
    if vector.len() > LONGEST {
        return Err(node.error("a vector is 0 from the entry 2^53 on (the limit)"));
    }
    Ok(vector)
}

fn read_function(node: &Node) -> Result<Convex> {
    let has = |wanted| Ok(node.entries()?.iter().any(|(key, _)| key.text().is_ok_and(|key| key == wanted)));
    let centre = |fields: Fields<'_>| fields.get("centre").map_or(Ok(Runs::default()), read_vector);
    if has("through")? {
        let fields = node.fields(&["through", "smooth", "lipschitz", "strongly_convex"])?;
        let pieces = each(fields, "through", |node| {
            let fields = node.fields(&["at", "value", "grad"])?;
            let (point, subgradient) =
                (read_vector(fields.require("at")?)?, read_vector(fields.require("grad")?)?);
            Ok(Piece { point, subgradient, value: or_zero(fields, "value")? })
        })?;
        let (smooth, lipschitz) = (optional(fields, "smooth")?, optional(fields, "lipschitz")?);
        Ok(Convex::Pieces(Pieces {
            pieces,
            strength: or_zero(fields, "strongly_convex")?,
            smooth,
            lipschitz,
        }))
    } else if has("log_sum_exp")? {
        let fields = node.fields(&["log_sum_exp", "temperature", "centre", "level", "strongly_convex"])?;
        Ok(Convex::LogSumExp(LogSumExp {
            centre: centre(fields)?,
            level: or_zero(fields, "level")?,
            strength: or_zero(fields, "strongly_convex")?,
            temperature: or_zero(fields, "temperature")?,
            slopes: each(fields, "log_sum_exp", read_vector)?,
        }))
    } else {
        let fields = node.fields(&[
            "huber",
            "reflections",
            "centre",
            "level",
            "strongly_convex",
            "through",
            "log_sum_exp",
        ])?;
        let ridges = each(fields, "huber", |node| {
            let fields = node.fields(&["curvature", "least", "greatest", "kink"])?;
            let [curvature, least, greatest] =
                ["curvature", "least", "greatest"].map(|key| optional(fields, key));
            Ok(Ridge {
                curvature: curvature?,
                least: least?,
                greatest: greatest?,
                kink: or_zero(fields, "kink")?,
            })
        })?;
        Ok(Convex::Huber(Huber {
            centre: centre(fields)?,
            level: or_zero(fields, "level")?,
            strength: or_zero(fields, "strongly_convex")?,
            reflections: each(fields, "reflections", read_vector)?,
            ridges,
        }))
    }
}
