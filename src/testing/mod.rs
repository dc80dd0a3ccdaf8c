//! What the tests of both tiers share.

pub mod inputs;
#[path = "../../tests/support/random.rs"]
pub mod random;
