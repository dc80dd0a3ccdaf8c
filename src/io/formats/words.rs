//! Reads words, as C's `scanf` does.

use crate::io::error::Result;
use crate::io::input::Input;
use crate::io::lines::Line;

/// Reads the next run of bytes without whitespace, from this line or a later one.
pub fn word(input: &mut Input, what: &str) -> Result<Line> {
    let line = input.line_with_content(what)?;
    let bytes = &input[line];
    let spaces = bytes.iter().take_while(|byte| byte.is_ascii_whitespace()).count();
    let len = bytes[spaces..].iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
    let word = Line { start: line.start + spaces, end: line.start + spaces + len, ..line };
    if word.end < line.end {
        input.lines.give_back(line, word.end);
    }
    Ok(word)
}
