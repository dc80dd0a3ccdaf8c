//! Notes on input that was answered, but may not be what was meant. Submissions leave them out:
//! some test runners fail a solution for any output on standard error.

use crate::io::{tell, Oddity};

const NOT_UTF8: &str = "not UTF-8, so the positions of such cases count bytes";
const LEFT_OVER: &str = "ignored from here on, after the last case; is the count too small?";
const TRAILING_SPACE: &str = "the pattern ends in a space or tab, which is matched as typed";
const ODD_SPACE: &str = "ends in a no-break space or the like, which is matched as typed";

#[derive(Default)]
pub struct Notes {
    said: Vec<String>,
    /// The first line of only whitespace that was read as data, and as what. If it was meant as
    /// spacing, every later line is out of step.
    unseen_line: Option<(u64, &'static str)>,
}

impl Notes {
    pub fn consider(&mut self, oddity: Oddity, line: u64, bytes: &[u8]) {
        match (oddity, self.unseen_line) {
            (Oddity::Text, None) if looks_empty(bytes) => self.unseen_line = Some((line, "text")),
            (Oddity::Pattern, unseen) if trim_whitespace(bytes).is_some() => {
                self.say(line, TRAILING_SPACE);
                self.unseen_line = unseen.or(looks_empty(bytes).then_some((line, "pattern")));
            }
            (Oddity::Trimmed, _) if trim_whitespace(bytes).is_some() => self.say(line, ODD_SPACE),
            (Oddity::NotUtf8, _) => self.say(line, NOT_UTF8),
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

/// Without its last character, if that is Unicode whitespace, such as a web page's no-break space.
fn trim_whitespace(line: &[u8]) -> Option<&[u8]> {
    let (rest, last) = line.split_at(line.iter().rposition(|byte| byte & 0xC0 != 0x80)?);
    std::str::from_utf8(last).ok()?.starts_with(char::is_whitespace).then_some(rest)
}

fn looks_empty(line: &[u8]) -> bool {
    std::iter::successors(trim_whitespace(line), |rest| trim_whitespace(rest)).any(<[u8]>::is_empty)
}
