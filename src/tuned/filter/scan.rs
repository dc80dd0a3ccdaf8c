//! Trying probes on many windows at once, and how any processor does that.

use super::super::hash::word;
use super::group::{Group, GROUP_LEN};
use super::queue::Queue;

/// A byte that a window must have, at an offset from its start.
#[derive(Clone, Copy)]
pub struct Probe {
    pub offset: usize,
    pub byte: u8,
}

/// Both take a text and its probes.
pub struct Scan {
    /// A bit for each window that has the probes, in the group from this start. The bits of windows
    /// that run past the text mean nothing.
    pub group: fn(&[u8], &[Probe], usize) -> u64,
    /// A faster way through many groups. It goes on from where the queue was scanned toward this
    /// end, and may stop anywhere.
    pub bulk: fn(&[u8], &[Probe], usize, &mut Queue),
}

pub static PORTABLE: Scan = Scan { group, bulk: |_, _, _, _| () };

impl Scan {
    /// Those of a group that have the probes.
    #[inline(always)]
    pub fn passed(&self, text: &[u8], probes: &[Probe], group: Group) -> Group {
        Group { bits: group.bits & (self.group)(text, probes, group.first), ..group }
    }
}

/// Plain loops, which the compiler gives whatever vectors there are.
pub fn group(text: &[u8], probes: &[Probe], start: usize) -> u64 {
    /// Multiplying by it gathers the low bit of each of eight bytes in the top byte.
    const GATHER: u64 = 0x8040_2010_0804_0201;
    let mut flags = [1; GROUP_LEN];
    for probe in probes {
        for (flag, &found) in flags.iter_mut().zip(&text[start + probe.offset..]) {
            *flag &= u8::from(found == probe.byte);
        }
    }
    let gathered = flags.chunks(8).map(|eight| word(eight).wrapping_mul(GATHER) >> 56);
    gathered.rev().fold(0, |later, eight_bits| later << 8 | eight_bits)
}
