//! Turns input with a byte-order mark, in UTF-8 or UTF-16, into plain UTF-8.

/// A character of UTF-16 takes at most this many bytes.
const SURROGATE_PAIR: usize = 4;

#[derive(Clone, Copy)]
enum Encoding {
    /// UTF-8, or anything else that has no mark.
    Bytes,
    Utf16(fn([u8; 2]) -> u16),
}

const MARKS: [(&[u8], Encoding); 3] = [
    (b"\xEF\xBB\xBF", Encoding::Bytes),
    (b"\xFF\xFE", Encoding::Utf16(u16::from_le_bytes)),
    (b"\xFE\xFF", Encoding::Utf16(u16::from_be_bytes)),
];

#[derive(Default)]
pub struct Decoder {
    /// This is `None` for as long as the input so far could be the start of a mark.
    encoding: Option<Encoding>,
    /// These bytes were read but not yet decoded. They are part of a mark or of a character.
    pending: Vec<u8>,
}

impl Decoder {
    pub fn leaves_bytes_as_they_are(&self) -> bool {
        matches!(self.encoding, Some(Encoding::Bytes))
    }

    /// Decodes the first `read` bytes of `space` in place, and returns their new length. A read of
    /// 0 bytes means the end of the input.
    pub fn decode(&mut self, space: &mut [u8], read: usize) -> Result<usize, String> {
        if self.leaves_bytes_as_they_are() {
            return Ok(read);
        }
        self.pending.extend_from_slice(&space[..read]);
        let has_ended = read == 0;
        if self.encoding.is_none() {
            self.encoding = self.take_mark(has_ended);
        }
        match self.encoding {
            None => Ok(0),
            Some(Encoding::Bytes) => {
                space[..self.pending.len()].copy_from_slice(&self.pending);
                Ok(self.pending.len())
            }
            Some(Encoding::Utf16(code_unit)) => self.decode_utf16(code_unit, space, has_ended),
        }
    }

    fn take_mark(&mut self, has_ended: bool) -> Option<Encoding> {
        for &(mark, encoding) in &MARKS {
            if self.pending.starts_with(mark) {
                self.pending.drain(..mark.len());
                return Some(encoding);
            }
            if mark.starts_with(&self.pending) && !has_ended {
                return None;
            }
        }
        Some(Encoding::Bytes)
    }

    fn decode_utf16(
        &mut self,
        code_unit: fn([u8; 2]) -> u16,
        space: &mut [u8],
        has_ended: bool,
    ) -> Result<usize, String> {
        let code_units = self.pending.chunks_exact(2).map(|pair| code_unit([pair[0], pair[1]]));
        let mut used = 0;
        let mut len = 0;
        for character in std::char::decode_utf16(code_units).take_while(Result::is_ok).flatten() {
            used += 2 * character.len_utf16();
            len += character.encode_utf8(&mut space[len..]).len();
        }
        self.pending.drain(..used);
        // What precedes a fault is handed on first, so that its cases are answered.
        let stuck = &self.pending[..self.pending.len().min(SURROGATE_PAIR)];
        let may_be_completed = !has_ended && stuck.len() < SURROGATE_PAIR;
        if used > 0 || stuck.is_empty() || may_be_completed {
            return Ok(len);
        }
        Err(format!("expected UTF-16, found the bytes {:02X?}", stuck))
    }
}
