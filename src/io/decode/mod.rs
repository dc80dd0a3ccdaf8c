//! Reads the input's bytes, and undoes what depends on how the file was saved: its encoding, and
//! old Mac line ends.

mod encoding;

use self::encoding::Decoder;
use std::io::{ErrorKind, Read};

/// A read that may need decoding fills only its space divided by this. That leaves room for UTF-16
/// to grow by half, and for the bytes left from the last read. A power of two keeps later reads
/// aligned.
const DECODING_DIVISOR: usize = 4;

pub struct Source<'a> {
    reader: Box<dyn Read + 'a>,
    decoder: Decoder,
    /// A lone CR ends a line if the first line ends in one, and is data otherwise.
    cr_ends_lines: Option<bool>,
    after_cr: bool,
}

impl<'a> Source<'a> {
    pub fn new(reader: Box<dyn Read + 'a>) -> Self {
        Source { reader, decoder: Decoder::default(), cr_ends_lines: None, after_cr: false }
    }

    /// Reads once into `space`, which must have at least 16 bytes. Returns the number of bytes,
    /// which may be 0, or `None` at the end of the input.
    pub fn read(&mut self, space: &mut [u8]) -> Result<Option<usize>, String> {
        let part = if self.decoder.leaves_bytes_as_they_are() { 1 } else { DECODING_DIVISOR };
        let limit = space.len() / part;
        let read = match self.reader.read(&mut space[..limit]) {
            Err(error) if error.kind() == ErrorKind::Interrupted => return Ok(Some(0)),
            read => read.map_err(|error| format!("cannot read the input: {}", error))?,
        };
        let len = self.decoder.decode(space, read)?;
        let has_ended = read == 0 && len == 0;
        Ok((!has_ended).then(|| self.convert_line_ends(&mut space[..len])))
    }

    /// Turns CR and CRLF into LF in place, and returns the new length. If the first line ends in LF
    /// or CRLF, nothing after it is converted, since `Lines` handles those two itself.
    ///
    /// A file whose lines end in CR CR LF is read as double-spaced, with an empty line after each
    /// of its lines.
    fn convert_line_ends(&mut self, bytes: &mut [u8]) -> usize {
        let has_line_end = || self.after_cr || bytes.contains(&b'\r') || bytes.contains(&b'\n');
        if self.cr_ends_lines == Some(false) || !has_line_end() {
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
            let completes_crlf = self.after_cr && byte == b'\n';
            self.after_cr = byte == b'\r';
            if !completes_crlf {
                bytes[len] = if byte == b'\r' { b'\n' } else { byte };
                len += 1;
            }
        }
        len
    }
}
