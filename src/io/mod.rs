//! Lines and numbers in, indices out, and errors for bad input. Knows no search.

pub mod characters;
mod decode;
mod error;
pub mod formats;
mod input;
mod lines;
mod numbers;
mod print;
#[cfg(test)]
pub mod tests;

pub use self::characters::Unit;
pub use self::error::Result;
pub use self::input::{Input, Oddity, Settings, Watcher};
pub use self::lines::CTRL_Z;
pub use self::print::Output;

use self::error::Error;
use std::io::{Read, Write};

/// Runs a solver, and gives the exit status.
pub fn run(
    reader: impl Read,
    output: &Output,
    settings: Settings,
    solve: impl FnOnce(&mut Input, &Output) -> Result<()>,
) -> i32 {
    let mut input = Input::new(reader, output, settings);
    let result = solve(&mut input, output).and_then(|()| input.report_left_over());
    finish(output, result)
}

/// Prints the answers so far, then any error, and gives the exit status.
pub fn finish(output: &Output, result: Result<()>) -> i32 {
    match output.flush().and(result) {
        Ok(()) | Err(Error::ClosedPipe) => 0,
        Err(Error::Failed(message) | Error::Full(message)) => {
            tell(&format!("error: {}", message));
            1
        }
    }
}

/// Says a line on standard error. If that fails, there is nowhere left to say so.
pub fn tell(line: &str) {
    let _ = writeln!(std::io::stderr(), "{}", line);
}
