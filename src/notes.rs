//! Prints notes on input that was answered, but may not be what was meant. Submissions leave them
//! out, since some test runners fail a solution for any output on standard error.

use crate::io::characters::utf8::portable::begins_character;
use crate::io::{tell, Oddity, CTRL_Z};

const NOT_UTF8: &str = "not UTF-8, so the positions of such cases count bytes";
const LEFT_OVER: &str = "ignored from here on, after the last case; is the count too small?";
const TRAILING_SPACE: &str = "the pattern ends in a space or tab, which is matched as typed";
const ODD_SPACE: &str = "ends in a no-break space or the like, which is matched as typed";
const EMPTY_TEXT: &str = "empty, and read as a text; if it is spacing, check the count";
const EMPTY_PATTERN: &str = "empty, and read as a pattern; if it is spacing, check the count";
const ENDS_IN_CTRL_Z: &str = "ends in Ctrl-Z (the byte 1A), which is read as data here";

#[derive(Default)]
pub struct Notes {
    said: Vec<&'static str>,
}

impl Notes {
    pub fn consider(&mut self, oddity: Oddity, line: u64, bytes: &[u8]) {
        match oddity {
            Oddity::LastSpace => match last_whitespace(bytes) {
                Some(' ' | '\t') => self.say(line, TRAILING_SPACE),
                Some(_) => self.say(line, ODD_SPACE),
                None => {}
            },
            Oddity::NotUtf8 => self.say(line, NOT_UTF8),
            // All empty lines are read alike, so only the first is noted.
            Oddity::EmptyText | Oddity::EmptyPattern if self.has_noted_an_empty_line() => {}
            Oddity::EmptyText => self.say(line, EMPTY_TEXT),
            Oddity::EmptyPattern => self.say(line, EMPTY_PATTERN),
            Oddity::End => {
                if let Some(lines_after) = empty_lines_after_ctrl_z(bytes) {
                    self.say(line - lines_after, ENDS_IN_CTRL_Z);
                }
            }
            Oddity::LeftOver if bytes == [CTRL_Z] => self.say(line, ENDS_IN_CTRL_Z),
            Oddity::LeftOver => self.say(line, LEFT_OVER),
        }
    }

    fn has_noted_an_empty_line(&self) -> bool {
        self.said.contains(&EMPTY_TEXT) || self.said.contains(&EMPTY_PATTERN)
    }

    /// Says each `note` at most once.
    fn say(&mut self, line: u64, note: &'static str) {
        if !self.said.contains(&note) {
            self.said.push(note);
            tell(&format!("note: line {line}: {note}"));
        }
    }
}

/// If the last line that is not empty ends in a Ctrl-Z that is data, this returns how many lines
/// follow it.
fn empty_lines_after_ctrl_z(last_bytes: &[u8]) -> Option<u64> {
    // A Ctrl-Z that is the very last byte is not data.
    let data = last_bytes.strip_suffix(&[CTRL_Z]).unwrap_or(last_bytes);
    let last_content = data.iter().rposition(|byte| !b"\r\n".contains(byte))?;
    let line_ends = data[last_content..].iter().filter(|&&byte| byte == b'\n').count() as u64;
    (data[last_content] == CTRL_Z).then_some(line_ends.saturating_sub(1))
}

/// Returns the line's last character if that is Unicode whitespace, such as the no-break space of a
/// web page.
fn last_whitespace(line: &[u8]) -> Option<char> {
    let start = line.iter().rposition(|&byte| begins_character(byte))?;
    let last = std::str::from_utf8(&line[start..]).ok()?.chars().next()?;
    last.is_whitespace().then_some(last)
}
