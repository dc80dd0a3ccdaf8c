//! What each way to search is given.

use super::super::modulus::Modulus;
use super::matches::Found;
use super::patterns::Patterns;

/// The state of one call of `find_many`. Each way adds a band's matches to `found`, in rising order
/// for each pattern.
pub struct Job<'a> {
    pub modulus: &'a Modulus,
    pub text: &'a [u8],
    pub patterns: Patterns<'a>,
    /// Up to this many patterns are found one by one.
    pub few: usize,
    pub long_key_pays: bool,
    pub found: Vec<Found>,
    /// When a way gives up, `found` has the band's matches that start before this offset, and none
    /// of its others.
    pub resume_at: usize,
}
