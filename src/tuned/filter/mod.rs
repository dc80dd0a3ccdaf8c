//! The screen: a few bytes of the pattern, tried on 128 windows at once. It only rules out.

#[cfg(test)]
pub mod tests;

/// An offset, and the byte that a window must have there.
pub type Probe = (usize, u8);
/// Screens a block or more.
pub type Scan = fn(&mut Screen);

const MAX_PROBES: usize = 12;

pub struct Screen<'a> {
    scan: Scan,
    text: &'a [u8],
    windows: usize,
    /// `count` are in use. Even in the last window, each lies in the text.
    probes: [Probe; MAX_PROBES],
    count: usize,
    newest: usize,
    /// A bit for each survivor among the 128 starts before `end`.
    alive: u128,
    end: usize,
}

/// Where to probe at first.
pub fn spread(len: usize) -> [usize; 4] {
    [0, len / 4, len / 2, len.saturating_sub(1)]
}

impl<'a> Screen<'a> {
    #[inline]
    pub fn new(scan: Scan, text: &'a [u8], windows: usize, first: [Probe; 4]) -> Self {
        assert!(windows == 0 || first.iter().all(|(at, _)| at + windows <= text.len()));
        let mut probes = [(0, 0); MAX_PROBES];
        probes[..4].copy_from_slice(&first);
        Screen { scan, text, windows, probes, count: 4, newest: 0, alive: 0, end: 0 }
    }

    /// Adds a probe that would have stopped a miss. Unless misses are frequent, an old one goes.
    pub fn learn(&mut self, probe: Probe, frequent: bool) {
        assert!(probe.0 + self.windows <= self.text.len());
        let slots = if frequent { MAX_PROBES } else { self.count };
        self.newest = if self.newest + 1 < slots { self.newest + 1 } else { 1 };
        self.probes[self.newest] = probe;
        self.count = self.count.max(self.newest + 1);
    }

    /// The next survivor, if it is in this block.
    pub fn peek(&self) -> Option<usize> {
        (self.alive != 0).then(|| self.end + self.alive.trailing_zeros() as usize - 128)
    }

    #[inline]
    pub fn next_survivor(&mut self) -> Option<usize> {
        while self.alive == 0 && self.end < self.windows {
            (self.scan)(self);
        }
        let start = self.peek()?;
        self.alive &= self.alive - 1;
        Some(start)
    }

    pub fn skip_to(&mut self, start: usize) {
        self.alive &= if start < self.end { !0 << (start + 128 - self.end) } else { 0 };
        self.end = self.end.max(start);
    }
}

pub fn fastest_scan() -> Scan {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: just detected.
        return |screen| unsafe { avx2_scan(screen) };
    }
    portable_scan
}

/// Plain loops, which the compiler gives whatever vectors there are.
pub fn portable_scan(screen: &mut Screen) {
    let mut flags = [1; 128];
    for &(offset, byte) in &screen.probes[..screen.count] {
        let bytes = flags.iter_mut().zip(&screen.text[screen.end + offset..]);
        bytes.for_each(|(flag, &found)| *flag &= u8::from(found == byte));
    }
    // The product gathers eight flags in its top byte.
    let bits = |eight| super::hash::word(eight).wrapping_mul(0x8040_2010_0804_0201) >> 56;
    let alive = flags.chunks(8).rev().fold(0, |all, eight| all << 8 | bits(eight) as u128);
    screen.end += 128;
    screen.alive = alive & !0 >> screen.end.saturating_sub(screen.windows);
}

/// Needs AVX2. Loads are sound by the invariant on `probes`, or by slicing.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
#[allow(unsafe_op_in_unsafe_fn)]
unsafe fn avx2_scan(screen: &mut Screen) {
    use std::arch::x86_64::*;
    let load = |at: *const u8| _mm256_loadu_si256(at.cast());
    let equal = |at, byte: u8| _mm256_cmpeq_epi8(load(at), _mm256_set1_epi8(byte as i8));
    let bits = |lanes| _mm256_movemask_epi8(lanes) as u32 as u64;
    if screen.end + 128 > screen.windows {
        // Near the end, 64 at a time. A load that would pass the end of the text starts earlier.
        let (mut padded, mut text) = ([0; 64], screen.text);
        if text.len() < 64 {
            padded[..text.len()].copy_from_slice(text);
            text = &padded;
        }
        let mut alive = !0 >> (screen.end + 64).saturating_sub(screen.windows);
        for &(offset, byte) in &screen.probes[..screen.count] {
            let from = (screen.end + offset).min(text.len() - 64);
            let half = |at| bits(equal(text[from..from + 64].as_ptr().add(at), byte)) << at;
            alive &= (half(0) | half(32)) >> (screen.end + offset - from);
        }
        screen.alive = u128::from(alive) << 64;
        screen.end += 64;
        return;
    }
    let alive = loop {
        let mut alive = [_mm256_set1_epi8(-1); 4];
        for probes in &[&screen.probes[..4], &screen.probes[4..screen.count]] {
            for &(offset, byte) in *probes {
                let bytes = screen.text.as_ptr().add(screen.end + offset);
                for (i, lanes) in alive.iter_mut().enumerate() {
                    *lanes = _mm256_and_si256(*lanes, equal(bytes.add(32 * i), byte));
                }
            }
        }
        screen.end += 128;
        let any = alive.iter().fold(alive[0], |any, &lanes| _mm256_or_si256(any, lanes));
        if bits(any) != 0 || screen.end + 128 > screen.windows {
            break alive;
        }
    };
    screen.alive = alive.iter().rev().fold(0, |all, &lanes| all << 32 | bits(lanes) as u128);
}
