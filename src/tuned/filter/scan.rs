//! Checks probes against many windows at once. This file has the version for any processor.

use super::super::hash::word;
use super::group::{Group, GROUP_LEN};
use super::queue::Queue;

/// A byte that a window must have, at an offset from its start.
#[derive(Clone, Copy)]
pub struct Probe {
    pub offset: usize,
    pub byte: u8,
}

/// Two ways to scan. Each takes a text and the probes as its first arguments.
pub struct Scan {
    /// Returns a bit for each window that has the probes, in the group at the given start. The bits
    /// of windows that run past the text mean nothing.
    pub group: fn(&[u8], &[Probe], usize) -> u64,
    /// Scans many groups at a higher speed, from `queue.scanned` toward the given end. It may stop
    /// at any point, and leave the rest to `group`.
    pub bulk: fn(&[u8], &[Probe], usize, &mut Queue),
}

pub static PORTABLE: Scan = Scan { group, bulk: |_, _, _, _| () };

impl Scan {
    /// Returns those candidates of `group` that have the probes.
    #[inline(always)]
    pub fn passed(&self, text: &[u8], probes: &[Probe], group: Group) -> Group {
        Group { bits: group.bits & (self.group)(text, probes, group.first), ..group }
    }
}

/// These are plain loops, which the compiler vectorizes as far as it can.
pub fn group(text: &[u8], probes: &[Probe], start: usize) -> u64 {
    /// Multiplying by this gathers the low bit of each of eight bytes into the top byte.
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
