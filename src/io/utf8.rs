//! Checks and counts UTF-8 a vector at a time: `str::from_utf8` would outlast the search.

use crate::vector::padded::Padded;
use crate::vector::{self, first_lanes, Kernel, Vector, LANES};

pub fn is_utf8(bytes: Padded) -> bool {
    vector::run(IsUtf8(bytes))
}

/// The number of characters that start in `bytes`.
#[inline(always)]
pub fn count_characters(bytes: Padded) -> usize {
    bytes.len() - vector::run(Continuations(bytes))
}

struct IsUtf8<'a>(Padded<'a>);

impl Kernel for IsUtf8<'_> {
    type Output = bool;

    /// A byte must be a continuation exactly when a lead byte before it calls for one.
    #[inline(always)]
    fn run<V: Vector>(self) -> bool {
        let (mut faults, mut carried) = (0, 0);
        for at in (0..self.0.len()).step_by(LANES) {
            let block = V::load(self.0.block(at));
            if carried == 0 && !block.any() {
                continue;
            }
            let live = first_lanes(self.0.len() - at);
            let leads = block.at_least(0xC0).mask() & live;
            let mut called = leads << 1 | carried;
            carried = leads >> 63;
            let overlong = block.at_least(0xC0).xor(block.at_least(0xC2));
            if block.at_least(0xE0).or(overlong).any() {
                let three = block.at_least(0xE0).mask() & live;
                let four = block.at_least(0xF0).mask() & live;
                called |= three << 2 | four << 3;
                carried |= three >> 62 | four >> 61;
                faults |= overlong.or(out_of_range(block, V::load(self.0.block(at + 1)))).mask() & live;
            }
            faults |= called ^ (block.mask() & live & !leads);
        }
        faults | carried == 0
    }
}

/// Lead bytes of long characters that are overlong, surrogates or above U+10FFFF.
#[inline(always)]
fn out_of_range<V: Vector>(lead: V, second: V) -> V {
    let (from_90, from_a0) = (second.at_least(0x90), second.at_least(0xA0));
    let overlong = lead.equals(0xE0).and(second.xor(from_a0));
    let overlong = overlong.or(lead.equals(0xF0).and(second.xor(from_90)));
    let too_high = lead.equals(0xF4).and(from_90).or(lead.at_least(0xF5));
    overlong.or(too_high).or(lead.equals(0xED).and(from_a0))
}

struct Continuations<'a>(Padded<'a>);

impl Kernel for Continuations<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let (mut at, mut count) = (0, 0);
        loop {
            let block = V::load(self.0.block(at));
            let continuations = block.xor(block.at_least(0xC0)).mask();
            if at + LANES > self.0.len() {
                return count + (continuations & first_lanes(self.0.len() - at)).count_ones() as usize;
            }
            count += continuations.count_ones() as usize;
            at += LANES;
        }
    }
}
