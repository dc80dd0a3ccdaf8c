//! The reasons why a run stops early.

use std::fmt::Display;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug)]
pub enum Error {
    /// The input is broken, or a read or a write failed.
    Failed(String),
    /// Nobody reads the answers any more, which is not a failure.
    ClosedPipe,
}

#[cold]
pub fn unexpected(line: u64, expected: impl Display, found: impl Display) -> Error {
    Error::Failed(format!("line {}: expected {}, found {}", line, expected, found))
}

pub fn out_of_step(blank: u64, left_over: u64) -> Error {
    let fault = format!("blank, but read as data, and line {} is left over", left_over);
    Error::Failed(format!("line {}: {}; remove the blank line, or check the count", blank, fault))
}

/// Returns the start of `bytes`, quoted and escaped.
pub fn excerpt(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(128)]);
    let shown: String = text.chars().take(24).collect();
    format!("{:?}{}", shown, if shown.len() < text.len() { "..." } else { "" })
}
