//! Byte offsets to character positions.

use crate::io::console::Console;
use crate::io::lines::Line;
use crate::io::utf8::{count_characters, is_utf8};
use crate::vector::padded::Padded;

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Bytes,
    Characters,
}

impl Unit {
    /// What the positions of a case count. ASCII gives `Bytes`, which is the same and free.
    #[inline(always)]
    pub fn of_case(console: &mut Console, case: &[Line]) -> Unit {
        if case.iter().all(|line| line.ascii) || console.count_bytes {
            return Unit::Bytes;
        }
        match case.iter().find(|&&line| !line.ascii && !is_utf8(console.lines.get(line))) {
            Some(line) => {
                console.note_not_utf8(line.number);
                Unit::Bytes
            }
            None => Unit::Characters,
        }
    }

    #[inline(always)]
    pub fn count(self, bytes: Padded) -> usize {
        match self {
            Unit::Bytes => bytes.len(),
            Unit::Characters => count_characters(bytes),
        }
    }

    /// A function from offsets in `text`, which must not fall, to their positions.
    #[inline(always)]
    pub fn positions(self, text: Padded<'_>) -> impl FnMut(usize) -> usize + '_ {
        let (mut counted, mut position) = (0, 0);
        move |offset| {
            if self == Unit::Bytes {
                return offset;
            }
            position += count_characters(text.slice(counted..offset));
            counted = offset;
            position
        }
    }
}
