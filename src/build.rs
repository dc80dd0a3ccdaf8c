//! Makes Cargo compile this package again after the checkout or the target folder changes place.
//!
//! Cargo compares only relative paths and times. Two checkouts that share a target folder would
//! therefore run each other's code, and the tests in a copied target folder would run the binary in
//! the original. The absolute paths below tell those apart. Cargo does not document this effect, so
//! .ci/run checks it.

fn main() {
    // `env!` would not do, since this program may have been compiled in the other place.
    let folder = |name| std::path::PathBuf::from(std::env::var_os(name).expect("Cargo sets this"));
    // Nothing is written to `OUT_DIR`, so its time never causes a build.
    for path in [folder("CARGO_MANIFEST_DIR").join("src/build.rs"), folder("OUT_DIR")] {
        println!("cargo:rerun-if-changed={}", path.display());
    }
}
