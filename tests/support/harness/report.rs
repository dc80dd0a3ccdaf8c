//! What the golden tests tell the user: progress while they run, and the faults at the end.

use super::clutter::is_clutter;
use super::excerpt::excerpt;
use super::paths::{extension, job, name};
use super::program::{Program, Run};
use crate::support::decode::{decode, is_cr_only, lines_of};
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// A file or folder, and what is wrong with it.
pub type Fault = (PathBuf, String);

pub const NO_GOLDEN_FILE: &str = "has no answer file and no snapshot";

const WAYS_OUT: &str = "
For each input that has nothing to be compared with, do one of these:
- If you have its answer, name that NAME.out, beside the input NAME.in or NAME.txt.
- To record its output as a snapshot, run the tests with INSTA_UPDATE=unseen.
  A main.rs records only files named NAME.in.
- If it is no test, move it out of samples/.
";

const HOW_TO_ACCEPT: &str = "
To accept a changed output, delete its snapshot, and run the tests with INSTA_UPDATE=unseen.
";

const NAMES_THAT_COUNT: &str = " (a solution is named main.rs, and its checker checker.rs)";

/// This much of the end of standard error holds a panic's message and the last debug prints.
const SHOWN_BYTES: usize = 600;
const SHOWN_LINES: usize = 8;
/// This many characters of an input's line fit a terminal's width, with their quotes and dots.
const SHOWN_COLUMNS: usize = 70;
/// An input of at most this many bytes can be worked through by hand, so it is shown whole.
const SHORT_INPUT: u64 = 500;
/// Every rejected output is shown with its answer, so each gets only this many lines.
const REJECTED_LINES: usize = 3;

/// Rust ends a panic with this advice. It cannot be followed here, so it is not shown.
const BACKTRACE_ADVICE: &str = "note: run with `RUST_BACKTRACE=1`";

pub fn nothing_can_run(folder: &Path) -> Fault {
    let message = format!(
        "nothing can run these files: add your solution there as main.rs, \
        or name the folder after a problem that `cargo run -- help` lists\n\
        inputs for the main job go in samples/search/{}/",
        name(folder)
    );
    (folder.into(), message)
}

/// The first lines in quotes, with dots where something is left out.
fn first_lines(text: &[u8], lines: usize, columns: usize) -> Vec<String> {
    let shown = lines_of(text).take(lines).map(|line| excerpt(line, 0..columns));
    shown.chain(lines_of(text).nth(lines).map(|_| "...".into())).collect()
}

pub fn start_of(label: &str, text: &[u8]) -> Vec<String> {
    let lines = first_lines(text, REJECTED_LINES, SHOWN_COLUMNS);
    let lines = if lines.is_empty() { vec!["nothing".into()] } else { lines };
    lines.iter().map(|line| format!("{label}: {line}")).collect()
}

pub fn end_of(label: &str, stream: &[u8]) -> Vec<String> {
    let last_lines = stream.split_inclusive(|&byte| byte == b'\n').rev().take(SHOWN_LINES);
    let start = stream.len() - last_lines.map(<[u8]>::len).sum::<usize>().min(SHOWN_BYTES);
    let dots = if start > 0 { "..." } else { "" };
    let end = format!("{dots}{}", String::from_utf8_lossy(&stream[start..]));
    let lines = end.lines().filter(|line| !line.is_empty() && !line.starts_with(BACKTRACE_ADVICE));
    lines.map(|line| format!("{label}: {line}")).collect()
}

/// How many outputs of one solver were compared, were recorded and failed, and its longest run.
#[derive(Default)]
pub struct Tally {
    pub with_answers: usize,
    pub with_snapshots: usize,
    pub recorded: usize,
    pub failed: usize,
    pub slowest: (Duration, PathBuf),
    /// No more inputs of these jobs are run. All the inputs of a solution are of one job.
    pub timed_out_jobs: BTreeSet<String>,
    pub not_run: usize,
}

impl Tally {
    pub fn note_any_time_out(&mut self, input: &Path, run: &Run) {
        if run.timed_out {
            self.timed_out_jobs.insert(job(input));
        }
    }

    pub fn tell(self, solver: &Program, checker: Option<&Program>, inputs: usize) {
        let Tally { with_answers, with_snapshots, recorded, failed, not_run, .. } = self;
        let how = checker.map_or(String::new(), |it| format!(", judged by {}", it.name()));
        let counts =
            format!("{with_answers} compared with answers, {with_snapshots} with snapshots");
        let recorded = if recorded > 0 { format!(", {recorded} recorded") } else { String::new() };
        let ran = inputs - not_run;
        let failed = if failed > 0 { format!("; {failed} of {ran} FAILED") } else { String::new() };
        let not_run = if not_run > 0 {
            format!("; {not_run} more not run after a time-out")
        } else {
            String::new()
        };
        let (time, input) = self.slowest;
        let slowest = format!("the slowest, {}, took {:.3} s", input.display(), time.as_secs_f64());
        tell(&format!("{}{how}: {counts}{recorded}{failed}{not_run}; {slowest}", solver.name()));
    }
}

/// Names one file of each kind and counts the rest, so that many of a kind hide no other. A kind is
/// an extension, and clutter is a kind apart from the files that might be inputs.
pub fn tell_skipped<'a>(files: impl Iterator<Item = &'a PathBuf>) {
    let mut kinds = BTreeMap::<_, Vec<_>>::new();
    for file in files {
        // Without their digits, `1.in.~1~` and `1.in.~2~` are of one kind.
        let extension = extension(file).replace(char::is_numeric, "");
        kinds.entry((extension, is_clutter(file))).or_default().push(file);
    }
    let entries = Vec::from_iter(kinds.iter().map(|((extension, _), files)| {
        let others = files.len() - 1;
        let more = if others > 0 { format!(" and {others} more like it") } else { String::new() };
        let hint = if extension == "rs" { NAMES_THAT_COUNT } else { "" };
        format!("{}{more}{hint}", files[0].display())
    }));
    if !entries.is_empty() {
        tell(&format!("skipped, so neither run nor compared: {}", entries.join(", ")));
    }
}

/// For each snapshot that differs, insta would print both outputs whole, and then a panic. Rust
/// would advise setting `RUST_BACKTRACE` when the test fails, but that only traces the harness.
pub fn leave_out_noise() {
    std::env::set_var("INSTA_OUTPUT", "none");
    std::panic::set_hook(Box::new(|panic| {
        if !panic.to_string().contains("\nsnapshot assertion for") {
            eprintln!("{panic}");
        }
    }));
}

pub fn assert_no_faults(mut faults: Vec<Fault>, to_debug: &[PathBuf]) {
    faults.sort();
    let smallest = smallest(&faults, to_debug).unwrap_or_default();
    let list = String::from_iter(faults.iter().map(|(path, it)| list_item(path.display(), it)));
    let ways_out = if list.contains(NO_GOLDEN_FILE) { WAYS_OUT } else { "" };
    let how_to_accept = if list.contains("from tests/snapshots") { HOW_TO_ACCEPT } else { "" };
    let help = format!("{smallest}{ways_out}{how_to_accept}");
    assert!(faults.is_empty(), "some golden files do not match:\n{list}{help}");
}

/// Shows the smallest input or its start, and repeats its fault, which may be far up the screen.
fn smallest(faults: &[Fault], inputs: &[PathBuf]) -> Option<String> {
    let (size, input) =
        inputs.iter().filter_map(|it| Some((it.metadata().ok()?.len(), it))).min()?;
    let (_, message) = faults.iter().find(|(path, _)| path == input)?;
    let bytes = std::fs::read(input).ok()?;
    let text = decode(&bytes).unwrap_or(bytes[..].into());
    let [lines, columns] =
        if size <= SHORT_INPUT { [usize::MAX; 2] } else { [SHOWN_LINES, SHOWN_COLUMNS] };
    let indented = |line| format!("    {line}\n");
    let start = String::from_iter(first_lines(&text, lines, columns).into_iter().map(indented));
    // The lines that are shown hide these, and a solution may well stumble on them.
    let mark = match bytes[..] {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => ", UTF-16",
        [0xEF, 0xBB, 0xBF, ..] => ", with a byte-order mark",
        _ => "",
    };
    let line_ends = if is_cr_only(&text) { ", CR-only" } else { "" };
    let title =
        format!("The smallest failing input is {} ({size} B{mark}{line_ends})", input.display());
    Some(format!("\n{title}:\n{start}{}", list_item("Its fault", message)))
}

/// Any further lines of a message are indented, so that each label stands out.
fn list_item(label: impl std::fmt::Display, message: &str) -> String {
    format!("{label}: {}\n", message.trim_end().replace('\n', "\n    "))
}

/// Shows progress at once. `cargo test` would hold back what `eprintln!` prints.
pub fn tell(line: &str) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}
