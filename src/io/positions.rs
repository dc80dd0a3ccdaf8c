//! From byte offsets to positions, which count characters where a case is UTF-8.

use super::{input::Input, input::Oddity, lines::Line};

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Bytes,
    Characters,
}

impl Input<'_> {
    /// The unit of a case with these lines. ASCII gives `Bytes`, which is the same and free.
    #[inline(always)]
    pub fn unit(&mut self, case: &[Line]) -> Unit {
        if case.iter().all(|line| line.ascii) || self.settings.count_bytes {
            return Unit::Bytes;
        }
        match case.iter().find(|&&line| !line.ascii && !self.lines.is_utf8(line)) {
            Some(&line) => self.report(line, Oddity::NotUtf8),
            None => return Unit::Characters,
        }
        Unit::Bytes
    }

    /// How many characters precede each offset in `text`, for offsets that never fall.
    pub fn character_counter(&self, text: Line) -> impl FnMut(usize) -> usize + '_ {
        let (mut counted, mut characters) = (0, 0);
        move |offset| {
            characters += self.lines.characters(text, counted..offset);
            counted = offset;
            characters
        }
    }

    /// The position of each offset in `text`, for offsets in any order.
    pub fn position_table(&self, text: Line, unit: Unit) -> impl Fn(usize) -> usize + '_ {
        const STEP: usize = 64;
        let marked = if unit == Unit::Characters { self[text].len() } else { 0 };
        let marks: Vec<_> = (0..=marked).step_by(STEP).map(self.character_counter(text)).collect();
        let since_mark = move |offset| self.lines.characters(text, offset - offset % STEP..offset);
        move |at| if unit == Unit::Bytes { at } else { marks[at / STEP] + since_mark(at) }
    }
}
