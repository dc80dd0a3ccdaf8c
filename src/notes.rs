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
    said: Vec<String>,
    /// The number of the first line of only whitespace that was read as data, and whether it was a
    /// text or a pattern. If it was meant as spacing, every later line is out of step.
    unseen_line: Option<(u64, &'static str)>,
}

impl Notes {
    pub fn consider(&mut self, oddity: Oddity, line: u64, bytes: &[u8]) {
        match (oddity, self.unseen_line) {
            (Oddity::Text, None) if looks_empty(bytes) => self.unseen_line = Some((line, "text")),
            (Oddity::Pattern, unseen) if trim_whitespace(bytes).is_some() => {
                self.say(line, note_on_last_whitespace(bytes));
                self.unseen_line = unseen.or(looks_empty(bytes).then_some((line, "pattern")));
            }
            (Oddity::Trimmed, _) if trim_whitespace(bytes).is_some() => {
                self.say(line, note_on_last_whitespace(bytes))
            }
            (Oddity::NotUtf8, _) => self.say(line, NOT_UTF8),
            (Oddity::EmptyText, _) => self.say(line, EMPTY_TEXT),
            (Oddity::EmptyPattern, _) => self.say(line, EMPTY_PATTERN),
            (Oddity::End, _) => {
                if let Some(lines_after) = empty_lines_after_ctrl_z(bytes) {
                    self.say(line - lines_after, ENDS_IN_CTRL_Z);
                }
            }
            (Oddity::LeftOver, _) if bytes == [CTRL_Z] => self.say(line, ENDS_IN_CTRL_Z),
            (Oddity::LeftOver, None) => self.say(line, LEFT_OVER),
            (Oddity::LeftOver | Oddity::NoNumber, Some((unseen, role))) => {
                let cause = format!("looks empty, but was read as a {role}");
                self.say(unseen, &format!("{cause}, so line {line} is out of place"));
            }
            _ => {}
        }
    }

    /// Says each `note` at most once.
    fn say(&mut self, line: u64, note: &str) {
        if !self.said.iter().any(|said| said == note) {
            self.said.push(note.into());
            tell(&format!("note: line {line}: {note}"));
        }
    }
}

fn note_on_last_whitespace(line: &[u8]) -> &'static str {
    match line.last() {
        Some(b' ' | b'\t') => TRAILING_SPACE,
        _ => ODD_SPACE,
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

/// Returns the line without its last character, if that is Unicode whitespace, such as the no-break
/// space of a web page.
fn trim_whitespace(line: &[u8]) -> Option<&[u8]> {
    // This may run for every case, so the usual ASCII ending is spared the decoding.
    if let [rest @ .., last @ 0..=0x7F] = line {
        return char::from(*last).is_whitespace().then_some(rest);
    }
    let (rest, last) = line.split_at(line.iter().rposition(|&byte| begins_character(byte))?);
    std::str::from_utf8(last).ok()?.starts_with(char::is_whitespace).then_some(rest)
}

fn looks_empty(line: &[u8]) -> bool {
    std::iter::successors(trim_whitespace(line), |rest| trim_whitespace(rest)).any(<[u8]>::is_empty)
}
