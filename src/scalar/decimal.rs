//! Decimal numerals, read and written exactly: `0.1` is one tenth.

use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::{Precision, Real};

/// The largest decimal exponent in a numeral.
const MOST_EXPONENT: i64 = 10_000;
/// The most characters in a numeral: enough for every digit of the highest precision.
const MOST_CHARACTERS: usize = 25_000;

/// Reads `12`, `-0.5`, `.5`, `1e-3` or `1_000`. The error is the cause, in words.
pub(crate) fn parse(text: &str) -> Result<Rational, String> {
    if text.len() > MOST_CHARACTERS {
        return Err(format!("a number may have at most {MOST_CHARACTERS} characters"));
    }
    let plain = text.trim().replace('_', "").replace(['−', '–'], "-");
    let not_a_number = || {
        let hint = if plain.contains(',') { "; write a decimal point, not a comma" } else { "" };
        format!("`{}` is not a number{hint}", text.trim())
    };
    let unsigned = plain.strip_prefix(['-', '+']).unwrap_or(&plain);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    let all_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if !all_digits(&digits) || !all_digits(exponent.strip_prefix(['-', '+']).unwrap_or(exponent)) {
        return Err(not_a_number());
    }
    let exponent = (exponent.parse::<i64>().ok())
        .filter(|exponent| (-MOST_EXPONENT..=MOST_EXPONENT).contains(exponent))
        .ok_or_else(|| format!("the exponent of `{}` is past the limit of ±{MOST_EXPONENT}", text.trim()))?;
    let digits: Integer = digits.parse().map_err(|_| not_a_number())?;
    let value = power_of_ten(exponent - fraction.len() as i64) * digits;
    Ok(if plain.starts_with('-') { -value } else { value })
}

/// Reads a whole number that may be written `1e9` or `1_000`.
pub(crate) fn parse_count(text: &str) -> Result<u64, String> {
    let value = parse(text)?;
    if !value.is_integer() || value < 0 {
        return Err(format!("`{text}` is not a whole number of 0 or more"));
    }
    value.numer().to_u64().ok_or_else(|| format!("`{text}` is past the limit of {}", u64::MAX))
}

/// 10ᵏ, exactly.
pub(crate) fn power_of_ten(k: i64) -> Rational {
    let power = Rational::from(Integer::from(10).pow(k.unsigned_abs() as u32));
    if k < 0 { power.recip() } else { power }
}

/// The nearest scalar to an exact value.
pub(crate) fn round<S: Real>(value: &Rational, precision: Precision) -> S {
    S::from_float(&Float::with_val(precision.bits(), value), precision)
}

/// Writes `digits` significant digits, or enough to read the float back, without trailing zeros.
pub(crate) fn format(value: &Float, digits: Option<usize>) -> String {
    match value.to_sign_string_exp(10, digits) {
        (negative, digits, Some(point)) => lay_out(negative, &digits, i64::from(point)),
        _ if value.is_zero() => "0".into(),
        _ => value.to_f64().to_string(),
    }
}

/// Writes every digit of `value`, or gives `None` when its expansion does not end.
pub(crate) fn format_exact(value: &Rational) -> Option<String> {
    if *value == 0 {
        return Some("0".into());
    }
    let (rest, twos) = value.denom().clone().remove_factor(&Integer::from(2));
    let (rest, fives) = rest.remove_factor(&Integer::from(5));
    if rest != 1 {
        return None;
    }
    let places = i64::from(twos.max(fives));
    let digits = (value.clone().abs() * power_of_ten(places)).numer().to_string();
    Some(lay_out(*value < 0, &digits, digits.len() as i64 - places))
}

/// Lays out ±0.`digits` × 10^`point`.
fn lay_out(negative: bool, digits: &str, point: i64) -> String {
    let sign = if negative { "-" } else { "" };
    let digits = digits.trim_end_matches('0');
    let length = digits.len() as i64;
    if (length..=21).contains(&point) {
        format!("{sign}{digits}{}", "0".repeat((point - length) as usize))
    } else if (1..=21).contains(&point) {
        let (whole, fraction) = digits.split_at(point as usize);
        format!("{sign}{whole}.{fraction}")
    } else if (-4..=0).contains(&point) {
        format!("{sign}0.{}{digits}", "0".repeat(-point as usize))
    } else {
        let (first, rest) = digits.split_at(1);
        let dot = if rest.is_empty() { "" } else { "." };
        format!("{sign}{first}{dot}{rest}e{}", point - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numerals_mean_what_is_written() {
        for (text, numerator, denominator) in
            [("0.1", 1, 10), (".5", 1, 2), ("1_000", 1000, 1), ("−1e-3", -1, 1000), ("2.E+2", 200, 1)]
        {
            assert_eq!(parse(text), Ok(Rational::from((numerator, denominator))));
        }
    }

    #[test]
    fn malformed_numerals_are_refused() {
        for text in ["", ".", "1e", "--1", "0x10", "nan", "1e10001", "1e99999999999999999999", "1 2"] {
            assert!(parse(text).is_err(), "{text}");
        }
        assert!(parse("0,5").unwrap_err().contains("decimal point"));
        assert!(parse_count("1.5").is_err() && parse_count("-1").is_err());
    }

    #[test]
    fn exact_text_reads_back() {
        for text in ["0", "1500", "-0.00025", "1.25e-7", "3e40", "12.5"] {
            assert_eq!(format_exact(&parse(text).unwrap()).as_deref(), Some(text));
        }
        assert_eq!(format_exact(&Rational::from((1, 3))), None);
    }
}
