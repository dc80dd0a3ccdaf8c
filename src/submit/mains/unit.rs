//! Decides whether the positions of a case count characters or bytes.

/// Set this to `true` to count bytes in place of characters.
const COUNT_BYTES: bool = false;

/// A case that is not UTF-8 counts bytes. So does ASCII, where that is equal and faster.
pub fn counts_characters(text: &[&[u8]], patterns: &[&[u8]]) -> bool {
    let case = || text.iter().chain(patterns);
    let is_utf8 = || case().all(|line| std::str::from_utf8(line).is_ok());
    !COUNT_BYTES && !case().all(|line| line.is_ascii()) && is_utf8()
}
