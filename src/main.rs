//! Arguments in, exit status out.
//!
//! Imports run one way: this file, then `arguments`, `explain`, `notes` and `submit`, then
//! `problems`, then `io` and the library. The last three go into submissions,
//! so they keep to Rust 1.56.

mod arguments;
mod explain;
#[clippy::msrv = "1.56"]
mod io;
mod notes;
#[clippy::msrv = "1.56"]
mod problems;
mod submit;

use arguments::{Arguments, Job};
use io::{Output, Settings, Watcher};
use problems::table::{Solver, PROBLEMS};
use std::io::IsTerminal;

fn main() {
    let words = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let refuse = |message| {
        io::tell(&format!("error: {message}"));
        2
    };
    std::process::exit(Arguments::parse(words).map_or_else(refuse, run));
}

fn run(Arguments { job, count_bytes }: Arguments) -> i32 {
    match job {
        Job::Solve(problem) => answer(problem.format, count_bytes, problem.solve),
        Job::Explain(hashes) => answer(PROBLEMS[0].format, count_bytes, &move |input, output| {
            explain::explain(input, output, &hashes)
        }),
        Job::Template(kinds) => print(&submit::template(&kinds)),
        Job::Bundle(problem) => print(&submit::bundle(problem, count_bytes)),
        Job::Help => print(&arguments::help()),
        Job::Version => print(&format!("rabin-karp {}\n", env!("CARGO_PKG_VERSION"))),
    }
}

fn answer(format: &str, count_bytes: bool, solve: &Solver) -> i32 {
    let interactive = std::io::stdin().is_terminal();
    if interactive {
        io::tell(&format!("Type {format}. End with Ctrl-D (Ctrl-Z on Windows)."));
    }
    let mut notes = notes::Notes::default();
    let watcher: Watcher = Box::new(move |oddity, line, bytes| notes.consider(oddity, line, bytes));
    io::run(Settings { count_bytes, interactive, watcher: Some(watcher) }, solve)
}

fn print(text: &str) -> i32 {
    let output = Output::standard();
    output.text(text);
    io::finish(&output, Ok(()))
}
