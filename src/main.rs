//! Arguments in, exit status out.
//!
//! | folder | what it is for |
//! |---|---|
//! | `plain` | The library's short, safe tier: `find_items`, `Substrings` and `Fingerprint`. |
//! | `tuned` | The library's fast tier, for bytes: `find`, `find_many` and `find_block`. |
//! | `io` | It reads the input and prints the answers, and knows nothing about searching. |
//! | `problems` | It has one small solver for each format, and the table that names them. |
//! | `explain` | It runs the textbook algorithm, and shows each window as a row of a table. |
//! | `submit` | It joins source files into the one file that `template` or `bundle` prints. |
//! | `testing` | It has the inputs and checks that the unit tests of both tiers share. |
//!
//! Imports run one way: this file, then `arguments`, `backup`, `explain`, `files`, `notes` and
//! `submit`, then `problems`, then `io` and the library. The last three go into submissions, so
//! they keep to Rust 1.56.

mod arguments;
mod backup;
mod explain;
mod files;
#[clippy::msrv = "1.56"]
mod io;
mod notes;
#[clippy::msrv = "1.56"]
mod problems;
mod submit;

use arguments::{Arguments, Job};
use files::OutputFile;
use io::{Output, Settings, Watcher};
use problems::table::{Solver, PROBLEMS};
use std::fs::File;
use std::io::{IsTerminal, Read};

fn main() {
    let outcome = Arguments::parse(std::env::args_os().skip(1)).and_then(run);
    std::process::exit(outcome.unwrap_or_else(|message| {
        io::tell(&format!("error: {message}"));
        2
    }));
}

/// Gives the exit status, or the message for a file argument that cannot be used.
fn run(Arguments { job, count_bytes, input, output }: Arguments) -> Result<i32, String> {
    let input_file = input.as_deref().map(files::open_input).transpose()?;
    if let (Job::Solve(_) | Job::Explain(_), Some(output)) = (&job, &output) {
        files::check_distinct(input.as_deref(), output)?;
    }
    let writes_a_program = matches!(job, Job::Template(_) | Job::Bundle(_));
    let output_file = output.map(|path| OutputFile::new(path, writes_a_program));
    let output = &output_file.clone().map_or_else(Output::standard, Output::new);
    let answer = |format, solve: &Solver| answer(input_file, output, format, count_bytes, solve);
    let status = match job {
        Job::Solve(problem) => answer(problem.format, problem.solve),
        Job::Explain(hashes) => answer(PROBLEMS[0].format, &move |input, output| {
            explain::explain(input, output, &hashes)
        }),
        Job::Template(kinds) => print(output, &submit::template(&kinds, count_bytes)),
        Job::Bundle(problem) => print(output, &submit::bundle(problem, count_bytes)),
        Job::Help => print(output, &arguments::help()),
        Job::Version => print(output, &format!("rabin-karp {}\n", env!("CARGO_PKG_VERSION"))),
    };
    if let Some(Err(error)) = output_file.map(|file| file.finish(status == 0)) {
        io::tell(&format!("error: cannot write the output: {error}"));
        return Ok(1);
    }
    Ok(status)
}

/// Runs `solve` on the file, or on standard input if there is none.
fn answer(
    file: Option<File>,
    output: &Output,
    format: &str,
    count_bytes: bool,
    solve: &Solver,
) -> i32 {
    let interactive = file.is_none() && std::io::stdin().is_terminal();
    if interactive {
        io::tell(&format!("Type {format}. End with Ctrl-D (Ctrl-Z on Windows)."));
    }
    let reader: Box<dyn Read> = match file {
        Some(file) => Box::new(file),
        None => Box::new(std::io::stdin()),
    };
    let mut notes = notes::Notes::default();
    let watcher: Watcher = Box::new(move |oddity, line, bytes| notes.consider(oddity, line, bytes));
    io::run(reader, output, Settings { count_bytes, interactive, watcher: Some(watcher) }, solve)
}

fn print(output: &Output, text: &str) -> i32 {
    output.text(text);
    io::finish(output, Ok(()))
}
