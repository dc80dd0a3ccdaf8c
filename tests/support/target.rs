//! Finds the binary that Cargo built for this run, and the folder for temporary files.
//!
//! A path from `env!` is fixed at compile time, and Cargo does not compile the tests again when the
//! project is moved or copied. So no such path into the checkout is used as it is. Two checkouts
//! that share a target folder can still get each other's binary from Cargo.

use std::env;
use std::path::{Path, PathBuf};

pub fn binary() -> PathBuf {
    let as_compiled = Path::new(env!("CARGO_BIN_EXE_rabin-karp"));
    let build_dir = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    // Without the variable, assert_cmd looks near this program, and `build.build-dir` defeats that.
    if env::var_os("CARGO_BIN_EXE_rabin-karp").is_some() || as_compiled.starts_with(build_dir) {
        return assert_cmd::cargo::cargo_bin("rabin-karp");
    }
    let from_checkout = as_compiled.strip_prefix(env!("CARGO_MANIFEST_DIR")).unwrap_or(as_compiled);
    env::current_dir().unwrap().join(from_checkout)
}

/// This is target/tmp/, beside the binary's target/debug/ or target/release/. It may not exist yet.
pub fn tmp() -> PathBuf {
    binary().parent().unwrap().with_file_name("tmp")
}
