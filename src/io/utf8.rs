//! Checks and counts UTF-8 a vector at a time: `str::from_utf8` would outlast the search.

use crate::io::unit::Unit;
use crate::vector::padded::Padded;
use crate::vector::{self, first_lanes, Kernel, Vector, LANES};
use std::str::from_utf8;

pub fn is_utf8(bytes: Padded) -> bool {
    // The vector pass cannot judge the first three bytes, nor a last partial block.
    let blocks_end = bytes.len().saturating_sub(3) / LANES * LANES;
    let tail = bytes[..blocks_end].iter().rposition(|&byte| byte & 0xC0 != 0x80).unwrap_or(0);
    let head = from_utf8(&bytes[..blocks_end.min(8)]);
    head.err().and_then(|error| error.error_len()).is_none()
        && from_utf8(&bytes[tail..]).is_ok()
        && vector::run(IsUtf8(bytes.slice(0..blocks_end)))
}

/// A function from offsets in `text`, which must not fall, to their positions.
#[inline(always)]
pub fn positions(text: Padded<'_>, unit: Unit) -> impl FnMut(usize) -> usize + '_ {
    let (mut counted, mut skipped) = (0, 0);
    move |offset| {
        if unit == Unit::Characters {
            skipped += vector::run(Continuations(text.slice(counted..offset)));
            counted = offset;
            return offset - skipped;
        }
        offset
    }
}

struct IsUtf8<'a>(Padded<'a>);

impl Kernel for IsUtf8<'_> {
    type Output = bool;

    /// A byte must be a continuation exactly when a lead byte before it calls for one.
    #[inline(always)]
    fn run<V: Vector>(self) -> bool {
        let (mut at, mut after_long) = (0, true);
        while at < self.0.len() {
            let near = self.0.slice(at..at + 3);
            V::prefetch(near.block(0));
            let (last, byte) = (V::load(near.block(2)), V::load(near.block(3)));
            let called = last.at_least(0xC0);
            // Leads other than C2 to DF: the flip moves C0 and C1 up beside E0 to FF.
            let unusual = last.xor(V::load(&[0x1F; LANES])).at_least(0xDE);
            // Characters of one and two bytes pass this test, and need no other.
            if after_long || called.xor(continuations(byte)).or(unusual).any() {
                let called = called.or(V::load(near.block(1)).at_least(0xE0));
                let called = called.or(V::load(near.block(0)).at_least(0xF0));
                if called.xor(continuations(byte)).or(out_of_range(last, byte)).any() {
                    return false;
                }
                after_long = unusual.mask() >> 62 != 0;
            }
            at += LANES;
        }
        true
    }
}

#[inline(always)]
fn continuations<V: Vector>(block: V) -> V {
    block.xor(block.at_least(0xC0))
}

/// Lead bytes of characters that are overlong, surrogates or above U+10FFFF.
#[inline(always)]
fn out_of_range<V: Vector>(lead: V, second: V) -> V {
    let (from_90, from_a0) = (second.at_least(0x90), second.at_least(0xA0));
    let overlong = (lead.at_least(0xC0).xor(lead.at_least(0xC2)))
        .or(lead.equals(0xE0).and(second.xor(from_a0)))
        .or(lead.equals(0xF0).and(second.xor(from_90)));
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
            V::prefetch(self.0.block(at));
            let found = continuations(V::load(self.0.block(at))).mask();
            if at + LANES > self.0.len() {
                return count + (found & first_lanes(self.0.len() - at)).count_ones() as usize;
            }
            count += found.count_ones() as usize;
            at += LANES;
        }
    }
}
