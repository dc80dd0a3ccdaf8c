//! Decides whether the positions of a case count characters or bytes.

pub mod positions; // optional
pub mod utf8; // optional

use super::input::{Input, Oddity};
use super::lines::Line;

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Bytes,
    Characters,
}

/// Returns how many leading bytes are whole UTF-8 characters.
pub fn valid_len(bytes: &[u8]) -> usize {
    std::str::from_utf8(bytes).map_or_else(|error| error.valid_up_to(), str::len)
}

/// Returns the unit of the case that has these lines. `valid_len` is the function above, or a
/// faster one that does the same. An ASCII case counts bytes, which gives the same positions at no
/// cost.
#[inline(always)]
pub fn unit_by(input: &mut Input, case: &[Line], valid_len: fn(&[u8]) -> usize) -> Unit {
    if case.iter().all(|line| line.is_ascii) || input.settings.count_bytes {
        return Unit::Bytes;
    }
    for &line in case {
        if !line.is_ascii && !input.lines.is_utf8(line, valid_len) {
            input.report(line, Oddity::NotUtf8);
            return Unit::Bytes;
        }
    }
    Unit::Characters
}
