//! This way to search never gives up. An automaton tells which longest pattern *ends* at each
//! offset, but we need the longest that *starts* there. So it is given the patterns and the text
//! backward. A match depends only on the bytes from its start on, so the automaton can stop at the
//! offset where the one pass gave up.

use super::super::automaton::{Automaton, ROOT};
use super::super::budget::GaveUp;
use super::job::Job;
use super::matches::Found;
use super::patterns::Pattern;

pub fn search(job: &mut Job, band: &[Pattern]) -> Result<(), GaveUp> {
    job.patterns.link_to_parents(band);
    let (automaton, ids) = automaton_of_reversed(band);
    let already_found = job.found.len();
    let mut state = ROOT;
    for (start, &byte) in (job.resume_at..job.text.len()).zip(&job.text[job.resume_at..]).rev() {
        state = automaton.step(state, byte);
        if let Some(index) = automaton.longest_match(state) {
            job.found.push(Found { start: start as u32, pattern: ids[index as usize] });
        }
    }
    job.found[already_found..].reverse();
    Ok(())
}

/// Returns the automaton, and the id of each of its patterns.
fn automaton_of_reversed(band: &[Pattern]) -> (Automaton, Vec<u32>) {
    let reverse = |pattern: &Pattern| (pattern.bytes.iter().rev().copied().collect(), pattern.id);
    let mut reversed: Vec<(Vec<u8>, u32)> = band.iter().map(reverse).collect();
    reversed.sort_unstable();
    let patterns: Vec<&[u8]> = reversed.iter().map(|(bytes, _)| &bytes[..]).collect();
    (Automaton::new(&patterns), reversed.iter().map(|&(_, id)| id).collect())
}
