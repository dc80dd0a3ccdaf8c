use super::{take_line, Fallible};

/// Holds the input that is not read yet. Past its end, each call gives an error.
pub struct Reader(pub &'static [u8]);

#[allow(dead_code)]
impl Reader {
    /// The next word, from this line or a later one.
    pub fn word(&mut self) -> Fallible<&'static [u8]> {
        let start = self.0.iter().position(|byte| !byte.is_ascii_whitespace());
        let rest = &self.0[start.ok_or("the input ends early")?..];
        let len = rest.iter().position(u8::is_ascii_whitespace);
        let (word, mut rest) = rest.split_at(len.unwrap_or(rest.len()));
        // Spaces and a line end after the word are dropped, so that `line` does not give them.
        while let [b' ' | b'\t' | b'\r' | b'\x0C', after @ ..] = rest {
            rest = after;
        }
        self.0 = rest.strip_prefix(b"\n").unwrap_or(rest);
        Ok(word)
    }

    /// The next word as a number, a `String` or any other type that parses.
    pub fn parse<T: std::str::FromStr>(&mut self) -> Fallible<T> {
        let word = std::str::from_utf8(self.word()?).or(Err("a word to parse is not UTF-8"))?;
        let error = |_| format!("cannot parse `{:.40}` as {}", word, std::any::type_name::<T>());
        Ok(word.parse().map_err(error)?)
    }

    /// The next line, with its spaces. In the middle of a line, it gives the rest of that line.
    pub fn line(&mut self) -> Fallible<&'static [u8]> {
        Ok(take_line(&mut self.0).ok_or("the input ends early")?)
    }
}
