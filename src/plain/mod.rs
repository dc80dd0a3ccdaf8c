//! The plain tier: safe, short, and for any items. Read `search.rs` first.
//!
//! `rabin-karp template` lays these files end to end in one module, so no two of them may
//! define the same name.

pub use self::fingerprint::Fingerprint;
pub use self::search::find_items;
pub use self::slice::Slice;
pub use self::substrings::Substrings;

mod fingerprint;
mod hash;
mod powers;
mod search;
mod slice;
mod substrings;
#[cfg(test)]
mod tests;
