//! Reads the input and prints the answers. It knows nothing about searching.
//!
//! The data flows through these modules, in this order:
//! 1. `decode` reads bytes, and undoes their encoding and any old Mac line ends.
//! 2. `lines` splits those bytes into lines. Only its `Lines` can move the reading position.
//! 3. `input` wraps `Lines` with what every format needs: numbers, errors and notes.
//! 4. `formats` has each way to read a case from an `Input`, and says how to add one.
//! 5. `characters` turns the byte offsets that a search finds into positions in characters.
//! 6. `print` writes the answers.
//!
//! A *submission* is the single file that src/submit joins together for an online judge. It leaves
//! out each line that is marked `// optional`, unless it needs the module which that line names.

pub mod characters; // optional
mod decode;
mod error;
pub mod formats;
mod input;
mod lines;
mod print;
#[cfg(test)]
pub mod tests;

pub use self::error::Result;
pub use self::input::{Input, Oddity, Settings, Watcher};
pub use self::lines::CTRL_Z;
pub use self::print::Output;

use self::error::Error;
use std::io::{Read, Write};

/// Runs a solver, and returns the exit status.
pub fn run(
    reader: impl Read,
    output: &Output,
    settings: Settings,
    solve: impl FnOnce(&mut Input, &Output) -> Result<()>,
) -> i32 {
    let mut input = Input::new(reader, output, settings);
    let result = solve(&mut input, output).and_then(|()| input.check_left_over());
    finish(output, result)
}

/// Prints the answers so far, then any error, and returns the exit status.
pub fn finish(output: &Output, result: Result<()>) -> i32 {
    match output.flush().and(result) {
        Ok(()) | Err(Error::ClosedPipe) => 0,
        Err(Error::Failed(message)) => {
            tell(&format!("error: {}", message));
            1
        }
    }
}

/// Prints a line on standard error. If that fails, there is nowhere left to report it.
pub fn tell(line: &str) {
    let _ = writeln!(std::io::stderr(), "{}", line);
}
