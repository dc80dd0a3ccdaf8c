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
    pub offset: usize,
    pub byte: u8,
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
            *probe = Probe { offset: offset(i), byte: pattern.block(0)[i] };
        }
        let count = pattern.len().min(PROBES);
        Screen { probes, count, eager: count.min(2), misses: 0, misses_since: 0 }
    }

    /// Moves `starts` past the first block that may have survivors. Gives that block's first
    /// start, and a mask of its survivors.
    #[inline(always)]
    pub fn next(&mut self, text: Padded, starts: &mut Range<usize>) -> Option<(usize, u64)> {
        if Range::is_empty(starts) {
            return None;
        }
        let (base, survivors) = vector::run(NextBlock(self, text, starts.clone()))?;
        starts.start = base + LANES;
        Some((base, survivors))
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
            let too_soon = base - self.misses_since < PATIENCE * LANES;
            self.eager = self.count.min(self.eager + usize::from(too_soon));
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
        // A fixed number of probes unrolls, and keeps them in registers.
        match self.0.eager {
            1 => self.scan::<V, 1>(),
            2 => self.scan::<V, 2>(),
            3 => self.scan::<V, 3>(),
            4 | 5 => self.scan::<V, 4>(),
            6 | 7 => self.scan::<V, 6>(),
            8 | 9 => self.scan::<V, 8>(),
            10 => self.scan::<V, 10>(),
            _ => self.scan::<V, 11>(),
        }
    }
}

impl NextBlock<'_> {
    #[inline(always)]
    fn scan<V: Vector, const EAGER: usize>(self) -> Option<(usize, u64)> {
        let NextBlock(screen, text, Range { start: mut base, end }) = self;
        // Each probe's own view of the text. Being equally long, they share one bounds check.
        let mut views = [(text, 0); EAGER];
        for (view, probe) in views.iter_mut().zip(&screen.probes) {
            *view = (text.slice(probe.offset..probe.offset + end), probe.byte);
        }
        while base < end {
            V::prefetch(views[0].0.block(base));
            let mut alive = V::load(views[0].0.block(base)).equals(views[0].1);
            for &(view, byte) in &views[1..] {
                alive = alive.and(V::load(view.block(base)).equals(byte));
            }
            if alive.any() {
                let mut survivors = alive.mask() & first_lanes(end - base);
                for index in EAGER..screen.count {
                    let Probe { offset, byte } = screen.probes[index];
                    survivors &= V::load(text.block(base + offset)).equals(byte).mask();
                    if survivors == 0 {
                        screen.promote(index, base);
                        break;
                    }
                }
                return Some((base, survivors));
            }
            base += LANES;
        }
        None
    }
}

/// The whole screen for a text of one block, where setting up a `Screen` would be the cost.
/// The pattern is no longer than the text.
#[inline(always)]
pub fn only_block(text: Padded, pattern: Padded) -> u64 {
    vector::run(OnlyBlock(text, pattern))
}

struct OnlyBlock<'a>(Padded<'a>, Padded<'a>);

impl Kernel for OnlyBlock<'_> {
    type Output = u64;

    #[inline(always)]
    fn run<V: Vector>(self) -> u64 {
        let block = V::load(self.0.block(0));
        let mut survivors = first_lanes(self.0.len() + 1 - self.1.len());
        for (offset, &byte) in self.1.iter().enumerate() {
            survivors &= block.equals(byte).mask() >> offset;
        }
        survivors
    }
}
