//! Buffered answers.

mod decimal;
mod two_numbers;

use self::decimal::Decimal;
use super::error::{Error, Result};
use std::cell::RefCell;
use std::io::{ErrorKind, Write};

/// As much as a pipe takes at once on Linux.
const CAPACITY: usize = 1 << 16;
/// The most that an `Item` and the byte after it take.
const ITEM_ROOM: usize = 2 * (decimal::ROOM + 1);

/// One for each number of an item.
pub type Decimals = [Decimal; 2];

/// A number, or two with a byte between them.
pub trait Item {
    /// Writes it at the start of `space`, and gives its length.
    fn write(self, decimals: &mut Decimals, space: &mut [u8]) -> usize;
}

impl Item for usize {
    #[inline(always)]
    fn write(self, decimals: &mut Decimals, space: &mut [u8]) -> usize {
        decimals[0].write(self, space)
    }
}

/// Shared by the solver and the reader, which flushes it before it waits. A failed write is
/// remembered, so that printing needs no checks: see `status`.
pub struct Output(RefCell<Buffer>);

impl Output {
    pub fn new(sink: impl Write + 'static) -> Self {
        let bytes = [0; CAPACITY + ITEM_ROOM];
        Output(RefCell::new(Buffer {
            sink: Box::new(sink),
            bytes,
            len: 0,
            drains: 0,
            decimals: [Decimal::START; 2],
            status: Ok(()),
        }))
    }

    /// `Stdout` searches all it is given for a line end: an eighth of the time on dense matches.
    #[cfg(unix)]
    pub fn standard() -> Self {
        use std::os::unix::io::FromRawFd;
        // SAFETY: `from_raw_fd` asks for an owned descriptor, and we only borrow this one. Owning
        // means two things: that it stays open, and that nobody else closes it or relies on it
        // after the `File` does. Std keeps descriptor 1 open for the whole run, and the `File` is
        // leaked before anything can drop it. So it never closes, and only writes, as a borrow may.
        Output::new(Box::leak(Box::new(unsafe { std::fs::File::from_raw_fd(1) })))
    }

    #[cfg(not(unix))]
    pub fn standard() -> Self {
        Output::new(std::io::stdout())
    }

    pub fn text(&self, text: &str) {
        let buffer = &mut *self.0.borrow_mut();
        text.as_bytes().chunks(ITEM_ROOM).for_each(|piece| buffer.write_short(piece));
    }

    /// Prints a line for each item.
    pub fn lines(&self, items: impl IntoIterator<Item = impl Item>) {
        self.0.borrow_mut().write_items(items, b'\n');
    }

    /// Prints the items on one line with spaces between them, or else the short line `none`.
    #[inline(always)]
    pub fn list(&self, items: impl IntoIterator<Item = impl Item>, none: &str) {
        let buffer = &mut *self.0.borrow_mut();
        if buffer.write_items(items, b' ') {
            // The last space is still in the buffer, which drains only before a write.
            buffer.bytes[buffer.len - 1] = b'\n';
        } else {
            buffer.write_short(none.as_bytes());
            buffer.write_short(b"\n");
        }
    }

    /// The first failed write, if there was one.
    pub fn status(&self) -> Result<()> {
        self.0.borrow().status.clone()
    }

    pub fn flush(&self) -> Result<()> {
        self.0.borrow_mut().drain();
        self.status()
    }
}

struct Buffer {
    sink: Box<dyn Write>,
    bytes: [u8; CAPACITY + ITEM_ROOM],
    len: usize,
    /// With `len`, this tells whether anything was written.
    drains: u64,
    decimals: Decimals,
    status: Result<()>,
}

impl Buffer {
    /// For up to `ITEM_ROOM` bytes.
    #[inline(always)]
    fn write_short(&mut self, bytes: &[u8]) {
        let at = self.room_at(self.len);
        self.bytes[at..at + bytes.len()].copy_from_slice(bytes);
        self.len = at + bytes.len();
    }

    /// Writes each item and the byte `after`. Tells whether there was any.
    #[inline(always)]
    fn write_items(&mut self, items: impl IntoIterator<Item = impl Item>, after: u8) -> bool {
        let before = (self.drains, self.len);
        // The length is passed along, not stored, so that it stays in a register.
        let buffer = &mut *self;
        self.len = items.into_iter().fold(buffer.len, move |len, item| {
            let at = buffer.room_at(len);
            let space = &mut buffer.bytes[at..at + ITEM_ROOM];
            let written = item.write(&mut buffer.decimals, space);
            space[written] = after;
            at + written + 1
        });
        (self.drains, self.len) != before
    }

    /// Where the next item goes, after `len` bytes.
    fn room_at(&mut self, len: usize) -> usize {
        if len < CAPACITY {
            return len;
        }
        self.len = len;
        self.drain();
        0
    }

    #[cold]
    fn drain(&mut self) {
        self.drains += 1;
        let bytes = &self.bytes[..std::mem::take(&mut self.len)];
        if self.status.is_ok() && !bytes.is_empty() {
            let written = self.sink.write_all(bytes).and_then(|()| self.sink.flush());
            self.status = written.map_err(|error| match error.kind() {
                ErrorKind::BrokenPipe => Error::ClosedPipe,
                _ => Error::Failed(format!("cannot write the output: {}", error)),
            });
        }
    }
}
