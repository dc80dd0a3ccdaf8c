//! Shows a part of a line, with its letters as they are, and escapes for what cannot be seen.

use std::ops::Range;

/// A byte that is not UTF-8 counts as one character.
pub fn characters(line: &[u8]) -> impl Iterator<Item = Result<char, &u8>> {
    line.utf8_chunks().flat_map(|it| it.valid().chars().map(Ok).chain(it.invalid().iter().map(Err)))
}

/// The characters at these `columns` in quotes, with dots on each side where the line goes on.
pub fn excerpt(line: &[u8], columns: Range<usize>) -> String {
    let mut rest = characters(line).skip(columns.start);
    let part = String::from_iter(rest.by_ref().take(columns.len()).map(shown));
    let dots = |is_cut| if is_cut { "..." } else { "" };
    format!("{}\"{part}\"{}", dots(columns.start > 0), dots(rest.next().is_some()))
}

fn shown(character: Result<char, &u8>) -> String {
    match character {
        Err(byte) => byte.escape_ascii().to_string(),
        Ok('\'') => "'".into(),
        Ok(character) if is_deceptive(character) => character.escape_unicode().to_string(),
        // Std escapes what is not printable. The letter in front keeps it from escaping a combining
        // mark, such as a vowel sign of Hindi.
        Ok(character) => format!("a{character}").escape_debug().skip(1).collect(),
    }
}

/// Std takes these for printable, but unequal lines would look the same with them. They are
/// separate accents, variation selectors, and blanks that fill a cell in Hangul or Braille.
fn is_deceptive(character: char) -> bool {
    matches!(u32::from(character), 0x300..=0x36F | 0xFE00..=0xFE0F | 0xE0100..=0xE01EF)
        || "\u{115F}\u{1160}\u{3164}\u{FFA0}\u{2800}".contains(character)
}
