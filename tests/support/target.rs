//! Finds this checkout's binary, and the folder for temporary files, while a test runs.
//!
//! A path from `env!` would be fixed at compile time. Cargo does not compile the tests again when
//! the project is moved or copied, so they would go on using the old folder.

use std::path::PathBuf;

pub fn binary() -> PathBuf {
    assert_cmd::cargo::cargo_bin("rabin-karp")
}

/// This is target/tmp/, beside the binary's target/debug/ or target/release/. It may not exist yet.
pub fn tmp() -> PathBuf {
    binary().parent().unwrap().with_file_name("tmp")
}
