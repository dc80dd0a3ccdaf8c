use super::counts_characters;

/// Returns a function from a byte offset to its position, or to `None` inside a character.
#[allow(dead_code)]
pub fn positions_in(text: &[u8], patterns: &[&[u8]]) -> impl Fn(usize) -> Option<usize> {
    // These are the offsets of the bytes that continue a character, which do not count.
    let mut uncounted = Vec::new();
    if counts_characters(&[text], patterns) {
        uncounted.extend((0..text.len()).filter(|&at| text[at] & 0xC0 == 0x80));
    }
    move |offset| Some(offset - uncounted.binary_search(&offset).err()?)
}
