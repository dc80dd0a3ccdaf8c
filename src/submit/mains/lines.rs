use super::{take_line, Fallible};

pub type Skip = fn(&[u8]) -> bool;

#[derive(Default)]
pub struct Lines<'a> {
    pub all: Vec<&'a [u8]>,
    pub read: usize,
    /// A suffix for errors. It names the first blank line that was read as data.
    pub blank_note: String,
}

#[allow(dead_code)]
impl<'a> Lines<'a> {
    pub fn new(mut input: &'a [u8]) -> Self {
        let all = std::iter::from_fn(|| take_line(&mut input)).collect();
        Lines { all, ..Self::default() }
    }

    pub fn next(&mut self, skip: Skip) -> Fallible<&'a [u8]> {
        let skipped = self.all[self.read..].iter().position(|line| !skip(line));
        self.read += 1 + skipped.ok_or("the input ends early")?;
        let line = self.all[self.read - 1];
        if is_blank(line) && self.blank_note.is_empty() {
            self.blank_note = format!("; line {}: blank, but read as data", self.read);
        }
        Ok(line)
    }

    pub fn next_count(&mut self) -> Fallible<usize> {
        let line = String::from_utf8_lossy(self.next(is_blank)?);
        let error = |_| format!("expected a count, found `{:.40}`{}", line, self.blank_note).into();
        line.trim().parse().map_err(error)
    }

    /// Fails if a blank line was data and content is left, as the answers are then out of step.
    pub fn finish(mut self) -> Fallible<()> {
        if !self.blank_note.is_empty() && self.next(is_blank).is_ok() {
            return Err(format!("a line is left over{}", self.blank_note).into());
        }
        Ok(())
    }
}

pub fn is_blank(line: &[u8]) -> bool {
    line.iter().all(u8::is_ascii_whitespace)
}
