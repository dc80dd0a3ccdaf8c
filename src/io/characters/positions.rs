//! From byte offsets to positions, which count characters where a case is UTF-8.

use super::utf8;
use super::Unit;
use crate::io::input::Input;
use crate::io::lines::{Line, Lines};

/// A table of positions has one for every so many bytes, which is what one pass counts at once.
const TABLE_STEP: usize = 64;

impl Input<'_> {
    /// The unit of a case with these lines.
    #[inline(always)]
    pub fn unit(&mut self, case: &[Line]) -> Unit {
        self.unit_by(case, |bytes| (utf8::fastest().valid_len)(bytes))
    }

    /// How many characters precede each offset in `text`, for offsets that never fall.
    #[inline(always)]
    pub fn character_counter(&self, text: Line) -> impl FnMut(usize) -> usize + '_ {
        let characters = utf8::fastest().characters;
        let bytes = self.lines.padded(text);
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

    /// The position of each offset in `text`, for offsets in any order.
    pub fn position_table(&self, text: Line, unit: Unit) -> impl Fn(usize) -> usize + '_ {
        let characters = utf8::fastest().characters;
        let bytes = self.lines.padded(text);
        let table: Option<Vec<usize>> = (unit == Unit::Characters).then(|| {
            (0..=self[text].len()).step_by(TABLE_STEP).map(self.character_counter(text)).collect()
        });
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
}

impl Lines<'_> {
    /// The line, and at least `PADDING` bytes after it.
    #[inline(always)]
    fn padded(&self, line: Line) -> &[u8] {
        &self.buffer[self.held + line.start..]
    }
}
