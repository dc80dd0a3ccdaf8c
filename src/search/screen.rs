//! The screen: a few bytes of the pattern, compared against 64 windows at once.
//!
//! It only rules windows out, and it learns which bytes do that best: prose needs two or three
//! probes, a two-letter alphabet about ten.

use crate::vector::padded::Padded;
use crate::vector::{self, first_lanes, Kernel, Vector, LANES};
use std::ops::Range;

/// A pattern of up to this many bytes is covered whole, so its survivors are matches.
pub const PROBES: usize = 16;
/// One more eager probe is cheaper than this many misses in `PATIENCE` blocks.
const MISSES: usize = 16;
const PATIENCE: usize = 512;

/// A byte that a window must have at an offset from its start.
#[derive(Clone, Copy)]
pub struct Probe {
    pub offset: u32,
    pub byte: u8,
}

impl Probe {
    #[inline(always)]
    fn test<V: Vector>(self, text: Padded, base: usize) -> V {
        V::load(text.block(base + self.offset as usize)).equals(self.byte)
    }
}

pub struct Screen {
    /// The most recently useful first.
    probes: [Probe; PROBES],
    count: usize,
    /// So many probes see every block. The others see only the blocks that pass those.
    eager: usize,
    /// Blocks that passed the eager probes in vain, since the window at `misses_since`.
    misses: usize,
    misses_since: usize,
}

impl Screen {
    /// Probes the first bytes of a pattern, which is not empty. `offset` places each in a window.
    #[inline(always)]
    pub fn new(pattern: Padded, offset: impl Fn(usize) -> usize) -> Self {
        let mut probes = [Probe { offset: 0, byte: 0 }; PROBES];
        for (i, probe) in probes.iter_mut().enumerate() {
            *probe = Probe { offset: offset(i) as u32, byte: pattern.block(0)[i] };
        }
        let count = pattern.len().min(PROBES);
        Screen { probes, count, eager: count.min(2), misses: 0, misses_since: 0 }
    }

    /// The first block of `starts` that has survivors: its first start, and a mask of them.
    #[inline(always)]
    pub fn next(&mut self, text: Padded, starts: Range<usize>) -> Option<(usize, u64)> {
        vector::run(NextBlock(self, text, starts))
    }

    /// Takes on a probe that would have ruled out a survivor, in place of the least useful.
    pub fn learn(&mut self, probe: Probe) {
        self.probes[self.count - 1] = probe;
        self.probes[..self.count].rotate_right(1);
    }

    /// Makes the probe that emptied the block at `base` an eager one.
    fn promote(&mut self, index: usize, base: usize) {
        self.probes[..=index].rotate_right(1);
        self.misses += 1;
        if self.misses == MISSES {
            self.eager += usize::from(base - self.misses_since < PATIENCE * LANES);
            self.misses = 0;
            self.misses_since = base;
        }
    }
}

struct NextBlock<'a>(&'a mut Screen, Padded<'a>, Range<usize>);

impl Kernel for NextBlock<'_> {
    type Output = Option<(usize, u64)>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let NextBlock(screen, text, starts) = self;
        'blocks: for base in starts.clone().step_by(LANES) {
            let mut alive: V = screen.probes[0].test(text, base);
            for probe in &screen.probes[1..screen.eager] {
                alive = alive.and(probe.test(text, base));
            }
            if !alive.any() {
                continue;
            }
            for index in screen.eager..screen.count {
                alive = alive.and(screen.probes[index].test(text, base));
                if !alive.any() {
                    screen.promote(index, base);
                    continue 'blocks;
                }
            }
            return Some((base, alive.mask() & first_lanes(starts.end - base)));
        }
        None
    }
}
