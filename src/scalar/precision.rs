//! The working precision, chosen at run time and passed as a value.

use std::fmt;
use std::str::FromStr;

use crate::{Error, Result};

/// Hardware `f64`, or MPFR floats with a given number of bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Precision(Option<u32>);

impl Precision {
    /// Hardware double precision.
    pub const F64: Self = Self(None);
    const LEAST_BITS: u32 = 53;
    const MOST_BITS: u32 = 65_536;

    /// MPFR floats with `bits` bits, from 53 to 65,536.
    pub fn mpfr(bits: u32) -> Result<Self> {
        if (Self::LEAST_BITS..=Self::MOST_BITS).contains(&bits) {
            Ok(Self(Some(bits)))
        } else {
            Err(Self::refusal(bits))
        }
    }

    /// Skips the limit on users' input, so that a cross-check can double any precision.
    pub(crate) const fn of_bits(bits: u32) -> Self {
        Self(Some(bits))
    }

    /// The bits in a significand.
    pub fn bits(self) -> u32 {
        self.0.unwrap_or(f64::MANTISSA_DIGITS)
    }

    /// Whether this is hardware double precision.
    pub fn is_f64(self) -> bool {
        self.0.is_none()
    }

    /// The memory that one scalar takes, with its allocation's overhead.
    pub(crate) fn bytes_per_scalar(self) -> f64 {
        self.0.map_or(8.0, |bits| 56.0 + f64::from(bits.div_ceil(64) * 8))
    }

    fn refusal(given: impl fmt::Display) -> Error {
        let (least, most) = (Self::LEAST_BITS, Self::MOST_BITS);
        Error::invalid("the precision", given, format!("f64 or a number of bits from {least} to {most}"))
    }
}

impl fmt::Display for Precision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            None => f.write_str("f64"),
            Some(bits) => write!(f, "{bits}"),
        }
    }
}

impl FromStr for Precision {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.eq_ignore_ascii_case("f64") {
            return Ok(Self::F64);
        }
        let bits = super::decimal::parse_count(text).ok().and_then(|bits| u32::try_from(bits).ok());
        bits.map_or_else(|| Err(Self::refusal(text)), Self::mpfr)
    }
}
