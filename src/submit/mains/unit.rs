//! Decides whether the positions of a case count characters or bytes.

/// Set this to `true` to count bytes in place of characters.
const COUNT_BYTES: bool = false;

/// The text as a `str`, if its case counts characters. `others` are the case's other lines.
/// A case that is not UTF-8 counts bytes. So does ASCII, where that is equal and faster.
pub fn as_characters<'a>(text: &'a [u8], others: &[&[u8]]) -> Option<&'a str> {
    let is_ascii = || text.is_ascii() && others.iter().all(|line| line.is_ascii());
    if COUNT_BYTES || is_ascii() || others.iter().any(|line| std::str::from_utf8(line).is_err()) {
        return None;
    }
    std::str::from_utf8(text).ok()
}
