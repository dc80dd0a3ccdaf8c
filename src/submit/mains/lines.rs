use super::Fallible;

pub type Skip = fn(&[u8]) -> bool;

/// The lines, without what editors add: a byte-order mark, CRs and a final Ctrl-Z.
#[derive(Default)]
pub struct Lines<'a> {
    pub all: Vec<&'a [u8]>,
    pub read: usize,
    /// The number of the first blank line that `next` gave.
    blank_data: Option<usize>,
}

#[allow(dead_code)]
impl<'a> Lines<'a> {
    pub fn new(input: &'a [u8]) -> Self {
        let input = input.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(input);
        let input = input.strip_suffix(b"\x1A").unwrap_or(input);
        let mut lines = Lines::default();
        for mut line in input.split_inclusive(|&byte| byte == b'\n') {
            while let [rest @ .., b'\r' | b'\n'] = line {
                line = rest;
            }
            lines.all.push(line);
        }
        lines
    }

    pub fn next(&mut self, skip: Skip) -> Fallible<&'a [u8]> {
        let mut rest = self.all[self.read..].iter();
        let skipped = rest.position(|line| !skip(line));
        self.read += 1 + skipped.ok_or("the input ends early")?;
        let line = self.all[self.read - 1];
        if is_blank(line) {
            self.blank_data.get_or_insert(self.read);
        }
        Ok(line)
    }

    pub fn count(&mut self) -> Fallible<usize> {
        let line = String::from_utf8_lossy(self.next(is_blank)?);
        let error = |_| format!("expected a count, found `{:.40}`", line).into();
        line.trim().parse().map_err(error)
    }

    /// Fails if a blank line was data and content is left, as the answers are then out of step.
    pub fn finish(mut self) -> Fallible<()> {
        if let (Some(number), Ok(_)) = (self.blank_data, self.next(is_blank)) {
            return Err(format!("line {}: blank, but read as data", number).into());
        }
        Ok(())
    }
}

pub fn is_blank(line: &[u8]) -> bool {
    line.iter().all(u8::is_ascii_whitespace)
}
