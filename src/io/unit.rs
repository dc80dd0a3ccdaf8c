//! Whether the positions of a case count bytes or characters.

use crate::io::console::{Console, NOT_UTF8};
use crate::io::lines::Line;
use crate::vector::padded::Padded;

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Bytes,
    Characters,
}

impl Unit {
    /// ASCII gives `Bytes`, which is the same and free. The caller picks the UTF-8 check, so that
    /// a submission carries the vector one only if it needs the speed.
    #[inline(always)]
    pub fn of_case(console: &mut Console, case: &[Line], is_utf8: fn(Padded) -> bool) -> Unit {
        if case.iter().all(|line| line.ascii) || console.count_bytes {
            return Unit::Bytes;
        }
        match case.iter().find(|&&line| !line.ascii && !is_utf8(console.lines.get(line))) {
            Some(line) => {
                console.note(line.number, NOT_UTF8);
                Unit::Bytes
            }
            None => Unit::Characters,
        }
    }
}
