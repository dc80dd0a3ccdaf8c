//! Makes Cargo compile this package again if its target folder was last used by another checkout.
//!
//! Cargo compares only relative paths and times, so two checkouts that share a target folder would
//! run each other's code. The absolute path below differs between them, and after a move or a copy
//! too. Cargo does not document this effect, so .ci/run checks it.

fn main() {
    // `env!` would not do, since this program may have been compiled in the other checkout.
    let checkout = std::env::var_os("CARGO_MANIFEST_DIR").expect("Cargo sets this");
    let this_file = std::path::Path::new(&checkout).join("src/build.rs");
    println!("cargo:rerun-if-changed={}", this_file.display());
}
