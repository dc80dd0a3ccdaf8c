//! One pattern: screen, rolling hash, comparison. Expected O(n + m) time, O(1) space.

use crate::search::compare::{common_prefix, starts_with};
use crate::search::hash::Modulus;
use crate::search::offsets::Offsets;
use crate::search::screen::{only_block, Probe, Screen, PROBES};
use crate::search::window::Window;
use crate::vector::padded::Padded;
use crate::vector::LANES;

/// Reports each offset of `pattern` in `text`, rising, overlaps included. Exact for any modulus.
#[inline(always)]
pub fn find(modulus: &Modulus, text: Padded, pattern: Padded, mut report: impl FnMut(Offsets)) {
    let windows = (text.len() + 1).saturating_sub(pattern.len());
    if pattern.is_empty() {
        return Offsets::every(1, 0, windows).for_each(report);
    }
    if windows > 0 && text.len() <= LANES && pattern.len() <= PROBES {
        return report(Offsets::of_block(0, only_block(text, pattern)));
    }
    let mut screen = Screen::new(pattern, |index| index);
    if pattern.len() > PROBES {
        return find_long(modulus, text, pattern, screen, report);
    }
    let mut starts = 0..windows;
    while let Some((base, survivors)) = screen.next(text, &mut starts) {
        report(Offsets::of_block(base, survivors));
    }
}

fn find_long(
    modulus: &Modulus,
    text: Padded,
    pattern: Padded,
    mut screen: Screen,
    mut report: impl FnMut(Offsets),
) {
    let len = pattern.len();
    let mut starts = 0..(text.len() + 1).saturating_sub(len);
    let mut window = Window::new(modulus, text, len);
    let (mut wanted, mut last_match, mut next_lesson) = (None, None, 0);
    while let Some((base, survivors)) = screen.next(text, &mut starts) {
        for start in Offsets::of_block(base, survivors) {
            let wanted = *wanted.get_or_insert_with(|| modulus.residue(modulus.hash(pattern)));
            if window.roll_to(start) != wanted {
                if start >= next_lesson {
                    // Near misses tend to differ at the same byte. The pause keeps this linear.
                    let offset = common_prefix(text.skip(start), pattern);
                    screen.learn(Probe { offset, byte: pattern[offset] });
                    next_lesson = start + offset / 4;
                }
            } else if starts_with(text.skip(start), pattern) {
                report(Offsets::of_block(start, 1));
                let period = last_match.map_or(len, |last| start - last);
                let more = recurrences(text, start, len, period);
                last_match = Some(start + more * period);
                if more > 0 {
                    Offsets::every(period, start + period, more).for_each(&mut report);
                    starts.start = start + more * period + 1;
                    break;
                }
            }
        }
    }
}

/// How many more matches follow the one at `start`, which came `period` after the last.
fn recurrences(text: Padded, start: usize, len: usize, period: usize) -> usize {
    if period >= len {
        return 0;
    }
    // Once two matches overlap, the pattern recurs for as long as the text keeps their period.
    // Comparing each of those in full is the textbook's O(nm) case.
    common_prefix(text.skip(start + len), text.skip(start + len - period)) / period
}
