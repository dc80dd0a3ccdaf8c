use super::take_line;
use std::any::type_name;

/// Reads words, numbers and lines. A read that the input does not fit panics at the caller's line.
pub struct Reader {
    rest: &'static [u8],
    /// Whether the last read took a word, so that `rest` starts on that word's line.
    is_after_word: bool,
    // These describe the whitespace that ends the input, so `has_word` and `has_line` take O(1).
    blank_end_len: usize,
    blank_end_has_line: bool,
}

#[allow(dead_code)]
impl Reader {
    pub fn new(input: &'static [u8]) -> Self {
        let last_word_byte = input.iter().rposition(|byte| !byte.is_ascii_whitespace());
        let mut blank_end = &input[last_word_byte.map_or(0, |last| last + 1)..];
        let blank_end_len = blank_end.len();
        take_line(&mut blank_end); // This part is still on the last word's line.
        let blank_end_has_line = !blank_end.is_empty();
        Reader { rest: input, is_after_word: false, blank_end_len, blank_end_has_line }
    }

    /// Whether a word is left.
    pub fn has_word(&self) -> bool {
        self.rest.len() > self.blank_end_len
    }

    /// Whether a line or a word is left. Words count so that a loop over lines cannot end quietly
    /// while some are unread.
    pub fn has_line(&self) -> bool {
        if self.is_after_word {
            self.has_word() || self.blank_end_has_line
        } else {
            !self.rest.is_empty()
        }
    }

    /// The next word, from this line or a later one.
    #[track_caller]
    pub fn word(&mut self) -> &'static [u8] {
        let start = self.rest.iter().position(|byte| !byte.is_ascii_whitespace());
        let rest = &self.rest[start.expect("expected a word, but the input ends")..];
        let len = rest.iter().position(u8::is_ascii_whitespace);
        let (word, rest) = rest.split_at(len.unwrap_or(rest.len()));
        self.rest = rest;
        self.is_after_word = true;
        word
    }

    /// The next word as a number, a `String` or any other type that parses.
    #[track_caller]
    pub fn parse<T: std::str::FromStr>(&mut self) -> T {
        assert!(self.has_word(), "expected {}, but the input ends", type_name::<T>());
        let word = self.word();
        match std::str::from_utf8(word).map(str::parse) {
            Ok(Ok(value)) => value,
            _ => panic!(
                "cannot parse `{:.40}` as {}",
                String::from_utf8_lossy(word),
                type_name::<T>()
            ),
        }
    }

    /// The next whole line, with its spaces. After a word, it first leaves that word's line,
    /// which must have no more words.
    #[track_caller]
    pub fn line(&mut self) -> &'static [u8] {
        if self.is_after_word {
            let left = self.rest_of_line();
            assert!(
                left.iter().all(u8::is_ascii_whitespace),
                "`{:.40}` is left on this line: read it with rest_of_line",
                String::from_utf8_lossy(left).trim()
            );
        }
        take_line(&mut self.rest).expect("expected a line, but the input ends")
    }

    /// What follows the last word and one space or tab, on that word's line. It may be empty.
    /// After the word `add` of `add a b`, it is `a b`. At the start of a line, it is that line.
    #[track_caller]
    pub fn rest_of_line(&mut self) -> &'static [u8] {
        if !self.is_after_word {
            return self.line();
        }
        self.is_after_word = false;
        match take_line(&mut self.rest).unwrap_or(&[]) {
            [b' ' | b'\t', rest @ ..] | rest => rest,
        }
    }
}
