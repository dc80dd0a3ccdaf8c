//! Takes a submission from the binary, and builds it as a judge would.

use super::harness::scratch::Scratch;
use super::{run, run_program};
use std::path::{Path, PathBuf};
use std::process::Command;

/// These builds are not optimized, so they get no user's sample of more bytes than this. A judge's
/// largest tests would add seconds each.
pub const MAX_UNOPTIMIZED_LEN: usize = 100_000;

// Each test has its own thread, so its files last until it ends.
thread_local!(static FOLDER: Scratch = Scratch::new());

pub fn source(arguments: &[&str]) -> String {
    let outcome = run(arguments, "");
    assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""));
    outcome.stdout
}

pub fn with_main(template: &str, main: &str) -> String {
    let (before, rest) = template.split_once("fn main()").unwrap();
    let (_, after) = rest.split_once("\n}\n").unwrap();
    format!("{before}{main}\n{after}")
}

pub fn saved(name: &str, source: &str) -> PathBuf {
    let file = FOLDER.with(|folder| folder.0.join(name).with_extension("rs"));
    std::fs::write(&file, source).unwrap();
    file
}

pub fn build(name: &str, source: &str) -> PathBuf {
    let file = saved(name, source);
    let program = file.with_extension(std::env::consts::EXE_EXTENSION);
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition", "2021", "-D", "warnings", "-o"]).args([&program, &file]);
    assert!(rustc.status().unwrap().success(), "{name} does not build");
    program
}

pub fn answers(program: &Path, input: impl AsRef<[u8]>) -> String {
    let outcome = run_program(program, &[], input.as_ref());
    assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""), "{program:?}");
    outcome.stdout
}

/// The larger size of the two: as printed, and after an editor's format-on-save. A web form sends
/// each line end as CRLF.
pub fn size_sent(source: &str) -> usize {
    // An empty file gives rustfmt its default settings, in place of the user's or this package's.
    let settings = FOLDER.with(|folder| folder.0.join("rustfmt.toml"));
    std::fs::write(&settings, "").unwrap();
    let formatted = assert_cmd::Command::new("rustfmt")
        .args(["--edition", "2021", "--config-path"])
        .arg(settings)
        .write_stdin(source)
        .unwrap();
    let size = |text: &[u8]| text.len() + text.iter().filter(|&&byte| byte == b'\n').count();
    size(source.as_bytes()).max(size(&formatted.stdout))
}

/// Std's selection took quadratic time at worst until 2023, which would break our bounds. In Rust
/// 1.56, `split_inclusive` gives one item for an empty slice, so a loop over lines may never end.
const CLIPPY_SETTINGS: &str = r#"
msrv = "1.56"
disallowed-methods = [
    "slice::select_nth_unstable",
    "slice::select_nth_unstable_by",
    "slice::select_nth_unstable_by_key",
    "slice::split_inclusive",
]
"#;

/// Fails on any call that Rust 1.56 lacks, or that is known to be slow or to differ there.
pub fn assert_calls_suit_1_56(name: &str, source: &str) {
    let file = saved(&format!("msrv-{name}"), source);
    let folder = file.with_extension("conf");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("clippy.toml"), CLIPPY_SETTINGS).unwrap();
    let mut clippy = Command::new("clippy-driver");
    clippy.args(["--edition", "2021", "-A", "clippy::all", "-D", "clippy::incompatible_msrv"]);
    clippy.args(["-D", "clippy::disallowed_methods"]);
    clippy.args(["--emit=metadata", "--out-dir"]).args([&folder, &file]);
    let status =
        clippy.env("CLIPPY_CONF_DIR", &folder).env_remove("CARGO_PKG_RUST_VERSION").status();
    assert!(status.expect("clippy is installed").success(), "{name} needs a newer Rust");
}
