//! Why a run stops early.

use std::fmt::Display;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug)]
pub enum Error {
    /// Broken input, or a failed read or write.
    Failed(String),
    /// More input would have to be held at once than the limit allows.
    Full(String),
    /// Nobody reads the answers any more, which is no fault.
    ClosedPipe,
}

#[cold]
pub fn unexpected(line: u64, expected: impl Display, found: impl Display) -> Error {
    Error::Failed(format!("line {}: expected {}, found {}", line, expected, found))
}

/// The start of `bytes`, quoted and escaped.
pub fn excerpt(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(128)]);
    let shown: String = text.chars().take(24).collect();
    format!("{:?}{}", shown, if shown.len() < text.len() { "..." } else { "" })
}
