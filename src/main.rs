//! Arguments in, exit status out.
//!
//! Imports run one way: this file, then `arguments`, `bundle` and `explain`, then `problems`,
//! then `search` and `io`, then `vector`. The last four go into submissions, for old compilers.

mod arguments;
mod bundle;
mod explain;
#[clippy::msrv = "1.56"]
mod io;
#[clippy::msrv = "1.56"]
mod problems;
#[clippy::msrv = "1.56"]
mod search;
#[cfg(test)]
mod tests;
#[clippy::msrv = "1.56"]
mod vector;

use arguments::{Arguments, Job};
use io::console::Console;
use std::io::{IsTerminal, Write};

fn main() {
    let words = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let status = match Arguments::parse(words) {
        Ok(arguments) => run(arguments),
        Err(message) => {
            // If this fails too, there is nowhere left to say so.
            let _ = writeln!(std::io::stderr(), "error: {message}");
            2
        }
    };
    std::process::exit(status);
}

fn run(Arguments { job, count_bytes }: Arguments) -> i32 {
    let mut console = Console::standard();
    console.count_bytes = count_bytes;
    console.interactive = std::io::stdin().is_terminal();
    let text = match job {
        Job::Solve(problem) => return console.solve(problem.solve),
        Job::Explain(hashes) => return console.solve(|console| explain::explain(console, &hashes)),
        Job::Bundle(problem) => bundle::bundle(problem, count_bytes),
        Job::Help => arguments::help(),
        Job::Version => format!("rabin-karp {}\n", env!("CARGO_PKG_VERSION")),
    };
    console.output.text(&text);
    console.finish(Ok(()))
}
