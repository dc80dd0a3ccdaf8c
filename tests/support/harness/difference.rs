//! Says where two outputs first differ, in a few words however large they are.

/// This many bytes are shown on each side of the first one that differs.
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
    let index = mismatch(expected, found)?;
    let lines = [expected, found].map(|lines| lines.get(index).map(L::as_ref));
    let column = mismatch(lines[0].unwrap_or_default(), lines[1].unwrap_or_default()).unwrap_or(0);
    let [expected, found] =
        lines.map(|line| line.map_or("no more lines".into(), |line| excerpt(line, column)));
    Some(format!("line {}, column {}: expected {expected}, found {found}", index + 1, column + 1))
}

/// The first index at which the two differ, or at which only one of them has an item.
fn mismatch<T: Eq>(a: &[T], b: &[T]) -> Option<usize> {
    (0..a.len().max(b.len())).find(|&index| a.get(index) != b.get(index))
}

fn excerpt(line: &[u8], column: usize) -> String {
    let (start, end) = (column.saturating_sub(CONTEXT), line.len().min(column + CONTEXT));
    let dots = |is_cut| if is_cut { "..." } else { "" };
    format!("{}\"{}\"{}", dots(start > 0), line[start..end].escape_ascii(), dots(end < line.len()))
}
