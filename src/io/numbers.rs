//! Counts and sizes.

use std::num::IntErrorKind;

/// Exactly `N` whole numbers. The error is a phrase that names the cause, to follow an excerpt of
/// the line. It is empty where the excerpt speaks for itself.
pub fn parse_numbers<const N: usize>(line: &[u8]) -> Result<[u64; N], &'static str> {
    let mut words = std::str::from_utf8(line).unwrap_or("").split_whitespace();
    let mut numbers = [0; N];
    for number in &mut numbers {
        let word = words.next().unwrap_or("");
        *number = word.parse::<u64>().map_err(|error| match error.kind() {
            _ if line.contains(&0) => "; is this UTF-16 without a byte-order mark?",
            IntErrorKind::PosOverflow => ", which is too large",
            _ if word.parse::<i128>().is_ok() => ", which is negative",
            _ => "",
        })?;
    }
    words.next().map_or(Ok(numbers), |_| Err(""))
}
