//! What the golden tests tell the user: progress while they run, and the faults at the end.

use std::io::{self, Write};
use std::path::PathBuf;

/// A file or folder, and what is wrong with it.
pub type Fault = (PathBuf, String);

pub fn assert_no_faults(mut faults: Vec<Fault>) {
    faults.sort();
    let list = String::from_iter(faults.iter().map(list_item));
    assert!(faults.is_empty(), "some golden files do not match:\n{list}");
}

/// Any further lines of a message are indented, so that each path stands out.
fn list_item((path, message): &Fault) -> String {
    format!("{}: {}\n", path.display(), message.trim_end().replace('\n', "\n    "))
}

/// Shows progress at once. `cargo test` would hold back what `eprintln!` prints.
pub fn tell(line: &str) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}
