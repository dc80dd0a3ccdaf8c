//! Turns byte offsets into positions, which count characters if the case is UTF-8.

use super::{unit_by, utf8, Unit};
use crate::io::input::Input;
use crate::io::lines::Line;

/// A table has one entry for every this many bytes, since that many are counted in one step.
const TABLE_STEP: usize = 64;

/// Returns the unit of the case that has these lines.
#[inline(always)]
pub fn unit(input: &mut Input, case: &[Line]) -> Unit {
    unit_by(input, case, |bytes| (utf8::fastest().valid_len)(bytes))
}

/// Returns a function that tells how many characters of `text` precede an offset. It counts on from
/// the last offset, so the offsets must never fall.
#[inline(always)]
pub fn counter<'a>(input: &'a Input, text: Line) -> impl FnMut(usize) -> usize + 'a {
    let characters = utf8::fastest().characters;
    let bytes = input.lines.padded(text);
    let mut last_offset = 0;
    let mut position = 0;
    move |offset| {
        #[cfg(test)]
        crate::io::tests::count_bytes(offset - last_offset);
        position += characters(&bytes[last_offset..], offset - last_offset);
        last_offset = offset;
        position
    }
}

/// Returns a function that gives the position of an offset in `text`, for offsets in any order.
pub fn table<'a>(input: &'a Input, text: Line, unit: Unit) -> impl Fn(usize) -> usize + 'a {
    let characters = utf8::fastest().characters;
    let bytes = input.lines.padded(text);
    let table: Option<Vec<usize>> = (unit == Unit::Characters)
        .then(|| (0..=input[text].len()).step_by(TABLE_STEP).map(counter(input, text)).collect());
    move |offset| match &table {
        Some(table) => {
            let past_entry = offset % TABLE_STEP;
            #[cfg(test)]
            crate::io::tests::count_bytes(past_entry);
            table[offset / TABLE_STEP] + characters(&bytes[offset - past_entry..], past_entry)
        }
        None => offset,
    }
}
