//! This way to search suits a few patterns. It runs one search for each.

use super::super::budget::GaveUp;
use super::super::filter::fastest_scan;
use super::super::one::Search;
use super::job::Job;
use super::matches::Found;
use super::patterns::Pattern;

/// Patterns that are prefixes of each other can all match at every offset. With more than this many
/// matches for each offset, the other ways take less memory, since they record only the longest.
const MATCHES_PER_OFFSET: usize = 2;

pub fn search(job: &mut Job, band: &[Pattern]) -> Result<(), GaveUp> {
    if band.len() > job.few {
        return Err(GaveUp);
    }
    let of_earlier_bands = job.found.len();
    let room = (job.text.len() + 1).saturating_mul(MATCHES_PER_OFFSET);
    for pattern in band {
        for start in Search::new(job.modulus, fastest_scan(), job.text, pattern.bytes) {
            if job.found.len() - of_earlier_bands == room {
                job.found.truncate(of_earlier_bands);
                return Err(GaveUp);
            }
            job.found.push(Found { start: start as u32, pattern: pattern.id });
        }
    }
    Ok(())
}
