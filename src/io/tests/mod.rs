mod output;
#[path = "../../../tests/support/random.rs"]
pub mod random;
mod reader;
mod utf8;

use super::Output;
use std::cell::{Cell, RefCell};
use std::io::{self, Write};
use std::rc::Rc;

#[derive(Clone, Default)]
struct Shared(Rc<RefCell<Vec<u8>>>);

impl Write for Shared {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn printed(print: impl FnOnce(&Output)) -> String {
    let bytes = Shared::default();
    let output = Output::new(bytes.clone());
    print(&output);
    output.flush().unwrap();
    String::from_utf8(bytes.0.take()).unwrap()
}

thread_local!(static COUNTED_BYTES: Cell<usize> = Cell::default());

/// Notes that this many bytes were gone over, to count their characters or to strip them.
pub fn count_bytes(bytes: usize) {
    COUNTED_BYTES.set(COUNTED_BYTES.get() + bytes);
}
