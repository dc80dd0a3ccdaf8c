//! Says where two outputs first differ, in a few words however large they are.

use super::excerpt::{characters, excerpt};

/// This many characters are shown on each side of the first one that differs.
const CONTEXT: usize = 20;

/// For outputs that must be equal byte for byte.
pub fn first_difference(expected: &str, found: &str) -> Option<String> {
    let [expected, found] = [expected, found].map(|text| Vec::from_iter(text.split('\n')));
    between_lines(&expected, &found)
}

/// Compares as a judge does. It ignores a byte-order mark, the kind of line end, whitespace at the
/// end of a line, and blank lines at the end.
pub fn judged_difference(expected: &[u8], found: &[u8]) -> Option<String> {
    let [expected, found] = [expected, found].map(|output| {
        let mut lines = Vec::from(crate::support::naive::decode(output).0);
        lines.iter_mut().for_each(|line| line.truncate(line.trim_ascii_end().len()));
        while lines.last().is_some_and(Vec::is_empty) {
            lines.pop();
        }
        lines
    });
    between_lines(&expected, &found)
}

fn between_lines<L: AsRef<[u8]> + Eq>(expected: &[L], found: &[L]) -> Option<String> {
    let index =
        (0..expected.len().max(found.len())).find(|&at| expected.get(at) != found.get(at))?;
    let lines = [expected, found].map(|lines| lines.get(index).map(L::as_ref));
    let [expected, found] = lines.map(|line| characters(line.unwrap_or_default()));
    let column = expected.zip(found).take_while(|(one, other)| one == other).count();
    let columns = || column.saturating_sub(CONTEXT)..column + CONTEXT;
    let [expected, found] =
        lines.map(|line| line.map_or("no more lines".into(), |line| excerpt(line, columns())));
    Some(format!("line {}, column {}: expected {expected}, found {found}", index + 1, column + 1))
}
