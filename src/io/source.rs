//! Undoes the ways of saving a file: byte-order marks, UTF-16 and old Mac line ends.

use std::io::{ErrorKind, Read};

const MARKS: [&[u8]; 3] = [b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"];

enum Encoding {
    Unknown,
    Bytes,
    Utf16(fn([u8; 2]) -> u16),
}

pub struct Source<'a> {
    reader: Box<dyn Read + 'a>,
    encoding: Encoding,
    /// Read but not yet decoded: part of a mark or of a character.
    pending: Vec<u8>,
    /// Whether a lone CR ends a line, or is data. The end of the first line tells.
    cr_ends_lines: Option<bool>,
    after_cr: bool,
}

impl<'a> Source<'a> {
    pub fn new(reader: Box<dyn Read + 'a>) -> Self {
        let (encoding, pending) = (Encoding::Unknown, Vec::new());
        Source { reader, encoding, pending, cr_ends_lines: None, after_cr: false }
    }

    /// Reads once into `space`, of 16 bytes or more. Gives the length, maybe 0; `None` at the end.
    pub fn read(&mut self, space: &mut [u8]) -> Result<Option<usize>, String> {
        // UTF-16 grows by up to half as it is decoded. A power of two keeps later reads aligned.
        let limit = if let Encoding::Bytes = self.encoding { space.len() } else { space.len() / 4 };
        let read = match self.reader.read(&mut space[..limit]) {
            Err(error) if error.kind() == ErrorKind::Interrupted => return Ok(Some(0)),
            read => read.map_err(|error| format!("cannot read the input: {}", error))?,
        };
        let len = match self.encoding {
            Encoding::Bytes => read,
            _ => {
                self.pending.extend_from_slice(&space[..read]);
                self.decode(space, read == 0)?
            }
        };
        Ok(if read + len == 0 { None } else { Some(self.convert_line_ends(&mut space[..len])) })
    }

    fn decode(&mut self, space: &mut [u8], ended: bool) -> Result<usize, String> {
        let pending = &mut self.pending;
        if let Encoding::Unknown = self.encoding {
            let mark = MARKS.iter().position(|mark| pending.starts_with(mark));
            if mark.is_none() && !ended && MARKS.iter().any(|mark| mark.starts_with(pending)) {
                return Ok(0);
            }
            pending.drain(..mark.map_or(0, |mark| MARKS[mark].len()));
            self.encoding = match mark {
                Some(1) => Encoding::Utf16(u16::from_le_bytes),
                Some(2) => Encoding::Utf16(u16::from_be_bytes),
                _ => Encoding::Bytes,
            };
        }
        let (mut used, mut len) = (0, 0);
        if let Encoding::Utf16(unit) = self.encoding {
            let units = pending.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
            for character in std::char::decode_utf16(units).take_while(Result::is_ok).flatten() {
                used += 2 * character.len_utf16();
                len += character.encode_utf8(&mut space[len..]).len();
            }
            // What precedes a fault is handed on first, so that its cases are answered.
            if used == 0 && pending.len() >= if ended { 1 } else { 4 } {
                let found = &pending[..pending.len().min(4)];
                return Err(format!("expected UTF-16, found the bytes {:02X?}", found));
            }
        } else {
            len = pending.len();
            used = len;
            space[..len].copy_from_slice(pending);
        }
        pending.drain(..used);
        Ok(len)
    }

    /// Turns CR and CRLF into LF, unless the first line shows there is no need. Gives the length.
    fn convert_line_ends(&mut self, bytes: &mut [u8]) -> usize {
        let has = |byte| bytes.contains(&byte);
        if self.cr_ends_lines == Some(false) || !(self.after_cr || has(b'\r') || has(b'\n')) {
            return bytes.len();
        }
        let mut len = 0;
        for at in 0..bytes.len() {
            if self.cr_ends_lines == Some(false) {
                bytes.copy_within(at.., len);
                return len + bytes.len() - at;
            }
            let byte = bytes[at];
            if self.cr_ends_lines.is_none() && (byte == b'\n' || self.after_cr) {
                self.cr_ends_lines = Some(byte != b'\n');
            }
            bytes[len] = if byte == b'\r' { b'\n' } else { byte };
            len += usize::from(!(self.after_cr && byte == b'\n'));
            self.after_cr = byte == b'\r';
        }
        len
    }
}
