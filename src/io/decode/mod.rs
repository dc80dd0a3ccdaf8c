//! Reads the input's bytes. If they start with a byte-order mark, it turns them into plain UTF-8.

pub mod line_ends;

use std::io::{self, Cursor, ErrorKind, Read};

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";
/// UTF-16 is decoded whole, so it may have at most this many bytes. Its copies then fit the 2 GiB
/// of a 32-bit machine.
const UTF16_LIMIT: usize = 256 << 20;

pub struct Source<'a> {
    reader: Box<dyn Read + 'a>,
    is_at_start: bool,
}

impl<'a> Source<'a> {
    pub fn new(reader: Box<dyn Read + 'a>) -> Self {
        Source { reader, is_at_start: true }
    }

    /// Reads into `space`, which must have room for a mark. Returns the number of bytes, which is 0
    /// only at the end of the input.
    pub fn read(&mut self, space: &mut [u8]) -> io::Result<usize> {
        if std::mem::take(&mut self.is_at_start) {
            return self.read_start(space);
        }
        loop {
            match self.reader.read(space) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => return result,
            }
        }
    }

    fn read_start(&mut self, space: &mut [u8]) -> io::Result<usize> {
        let mut len = 0;
        // A pipe may hand over a mark in pieces.
        while len < 2 || UTF8_MARK.starts_with(&space[..len]) {
            match self.read(&mut space[len..])? {
                0 => break,
                more => len += more,
            }
        }
        let code_unit = match space[..len] {
            [0xFF, 0xFE, ..] => u16::from_le_bytes,
            [0xFE, 0xFF, ..] => u16::from_be_bytes,
            _ if space[..len].starts_with(UTF8_MARK) => {
                space.copy_within(UTF8_MARK.len()..len, 0);
                return Ok(len - UTF8_MARK.len());
            }
            _ => return Ok(len),
        };
        let text = read_utf16(space[2..len].chain(&mut self.reader), code_unit)?;
        self.reader = Box::new(Cursor::new(text));
        self.read(space)
    }
}

fn read_utf16(reader: impl Read, code_unit: fn([u8; 2]) -> u16) -> io::Result<String> {
    let invalid = |cause: &str| io::Error::new(ErrorKind::InvalidData, cause);
    let mut bytes = Vec::new();
    if reader.take(UTF16_LIMIT as u64 + 1).read_to_end(&mut bytes)? > UTF16_LIMIT {
        return Err(invalid(&format!("it is over {} MiB of UTF-16", UTF16_LIMIT >> 20)));
    }
    let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| code_unit([pair[0], pair[1]])).collect();
    match String::from_utf16(&units) {
        Ok(text) if 2 * units.len() == bytes.len() => Ok(text),
        _ => Err(invalid("it is broken UTF-16")),
    }
}
