//! One small solver for each input and output format.

pub mod search;
