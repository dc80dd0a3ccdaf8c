//! Says where two outputs first differ, in a few words however large they are.

use super::excerpt::{characters, excerpt};
use crate::support::decode::{decode, lines_of};

/// This many characters are shown on each side of the first one that differs.
const CONTEXT: usize = 20;
const BROKEN: &str = "broken UTF-16, as when text in another encoding is appended to it";

/// For outputs that must be equal byte for byte.
pub fn first_difference(expected: &str, found: &str) -> Option<String> {
    between_lines([expected, found].map(|text| text.split('\n').map(str::as_bytes)))
}

/// Compares as a judge does. It ignores a byte-order mark, the kind of line end, whitespace at the
/// end of a line, and blank lines or a Ctrl-Z at the end. Broken UTF-16 agrees with nothing.
pub fn judged_difference(expected: &[u8], found: &[u8]) -> Option<String> {
    let Some(answer) = decode(expected) else { return Some(format!("the answer is {BROKEN}")) };
    let Some(output) = decode(found) else { return Some(format!("the output is {BROKEN}")) };
    let texts = [answer.trim_ascii_end(), output.trim_ascii_end()];
    between_lines(texts.map(|text| lines_of(text).map(<[u8]>::trim_ascii_end)))
}

/// It takes one line at a time, since a list of short lines is many times larger than their text.
fn between_lines<'a>(mut outputs: [impl Iterator<Item = &'a [u8]>; 2]) -> Option<String> {
    let pairs = std::iter::repeat_with(|| outputs.each_mut().map(Iterator::next));
    let mut pairs = pairs.take_while(|lines| *lines != [None, None]).enumerate();
    let (index, lines) = pairs.find(|(_, [expected, found])| expected != found)?;
    let [expected, found] = lines.map(|line| characters(line.unwrap_or_default()));
    let column = expected.zip(found).take_while(|(one, other)| one == other).count();
    let columns = || column.saturating_sub(CONTEXT)..column + CONTEXT;
    let [expected, found] =
        lines.map(|line| line.map_or("no more lines".into(), |line| excerpt(line, columns())));
    Some(format!("line {}, column {}: expected {expected}, found {found}", index + 1, column + 1))
}
