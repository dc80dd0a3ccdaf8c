//! This way to search suits ordinary input. A filter picks candidates, hashes decide them, and hits
//! are compared.

use super::super::budget::{Budget, GaveUp};
use super::super::compare::equal;
use super::dictionary::{Dictionary, LOOK_UP};
use super::filter::BandFilter;
use super::job::Job;
use super::matches::Found;
use super::patterns::Pattern;
use super::prefix_hashes::PrefixHashes;

/// The budget for each window is about what the automaton spends on one.
const PER_WINDOW: u64 = LOOK_UP / 4;
/// Each match adds this to the budget, since recording it takes time in any way to search.
const PER_MATCH: u64 = 2 * LOOK_UP;
/// The budget starts with this much for each byte of the text and the patterns. That lets a short
/// stretch of repeats pass, and stands for the cost of building the automaton.
const PER_INPUT_BYTE: u64 = LOOK_UP / 16;

pub fn search(job: &mut Job, band: &[Pattern]) -> Result<(), GaveUp> {
    let Job { modulus, text, .. } = *job;
    job.patterns.link_to_parents(band);
    let dictionary = Dictionary::new(modulus, &job.patterns, band)?;
    let filter = BandFilter::new(text, band, job.long_key_pays);
    let mut hashes = PrefixHashes::new(modulus, text);
    let pattern_bytes: u64 = band.iter().map(|pattern| pattern.bytes.len() as u64).sum();
    let mut budget = Budget::new(PER_INPUT_BYTE * (text.len() as u64 + pattern_bytes), PER_WINDOW);
    for start in filter.candidates() {
        // Every earlier hit was verified, so a collision leaves only this window in doubt.
        job.resume_at = start;
        budget.check(start)?;
        let hit = match dictionary.longest_hit(&mut hashes, start, &mut budget) {
            Some(hit) => hit,
            None => continue,
        };
        let len = hit.bytes.len();
        if len > modulus.collision_free_len {
            budget.spend(len as u64);
            // A collision may have led the dictionary astray, past a pattern that is there.
            if !equal(&text[start..start + len], hit.bytes) {
                return Err(GaveUp);
            }
        }
        if let Some(pattern) = hit.pattern {
            budget.grant(PER_MATCH);
            job.found.push(Found { start: start as u32, pattern });
        }
    }
    Ok(())
}
