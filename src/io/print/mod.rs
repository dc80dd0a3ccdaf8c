//! Prints the answers through a buffer.

mod decimal;

use self::decimal::Decimal;
use super::error::{Error, Result};
use std::cell::RefCell;
use std::io::{ErrorKind, Write};

/// The buffer holds as much as a pipe takes at once on Linux.
const CAPACITY: usize = 1 << 16;
/// An `Item` and the byte after it take at most this much room.
const ITEM_ROOM: usize = 2 * (decimal::ROOM + 1);

/// Each number of an item has a writer of its own, since each remembers its last number.
pub type Decimals = [Decimal; 2];

/// An item is one number, or two with a byte between them, such as a row and a column.
pub trait Item {
    /// Writes the item at the start of `space`, and returns its length.
    fn write(self, decimals: &mut Decimals, space: &mut [u8]) -> usize;
}

impl Item for usize {
    #[inline(always)]
    fn write(self, decimals: &mut Decimals, space: &mut [u8]) -> usize {
        decimals[0].write(self, space)
    }
}

impl Item for (usize, u8, usize) {
    #[inline(always)]
    fn write(self, decimals: &mut Decimals, space: &mut [u8]) -> usize {
        let (first, between, second) = self;
        let len = decimals[0].write(first, space);
        space[len] = between;
        len + 1 + decimals[1].write(second, &mut space[len + 1..])
    }
}

/// The solver prints to this, and the reader flushes it before it waits for input. A failed write
/// is remembered, so that printing needs no checks: see `status`.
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

    /// This bypasses `Stdout`, which searches everything it is given for a line end. On dense
    /// matches that search took an eighth of the time.
    #[cfg(unix)]
    pub fn standard() -> Self {
        use std::os::unix::io::FromRawFd;
        // SAFETY: `from_raw_fd` requires that the descriptor is open, and that the `File` may close
        // it. Std keeps descriptor 1 open for the whole run. The `File` is leaked at once, so it is
        // never dropped and never closes the descriptor. All that it ever does is write.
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

    /// Prints the items on one line with spaces between them, or the short line `none` if there are
    /// no items.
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

    /// Returns the error of the first failed write, if there was one.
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
    /// This counts how often the buffer was emptied. With `len`, it tells whether anything was
    /// added.
    drains: u64,
    decimals: Decimals,
    status: Result<()>,
}

impl Buffer {
    /// Adds up to `ITEM_ROOM` bytes.
    #[inline(always)]
    fn write_short(&mut self, bytes: &[u8]) {
        let at = self.room_at(self.len);
        self.bytes[at..at + bytes.len()].copy_from_slice(bytes);
        self.len = at + bytes.len();
    }

    /// Adds each item, followed by the byte `after`. Tells whether there was any item.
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

    /// Returns where the next item goes when the buffer holds `len` bytes. A full buffer is
    /// drained.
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
