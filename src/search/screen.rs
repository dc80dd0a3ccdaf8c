//! The screen: a few bytes of the pattern, compared against 64 windows at once.
//! It only rules windows out, and learns from misses which bytes do that.

/// An offset, and the byte that a window must have there.
pub type Probe = (usize, u8);
/// The first start of 64, and a bit for each that survives.
pub type Block = (usize, u64);
/// Finds the first block with survivors from a start on.
pub type Scan = fn(&Screen, usize) -> Option<Block>;

const MAX_PROBES: usize = 12;

pub struct Screen<'a> {
    scan: Scan,
    text: &'a [u8],
    pub windows: usize,
    /// The first `count` are in use. Each stays in the text, even in the last window.
    probes: [Probe; MAX_PROBES],
    count: usize,
    newest: usize,
    /// The survivors among the 64 starts before `end`.
    alive: u64,
    end: usize,
}

/// Which of a pattern's bytes to probe at first.
pub fn spread(len: usize) -> [usize; 4] {
    [len.saturating_sub(1), len / 4, len / 2, 0]
}

impl<'a> Screen<'a> {
    #[inline(always)]
    pub fn new(scan: Scan, text: &'a [u8], windows: usize, first: [Probe; 4]) -> Self {
        assert!(windows == 0 || first.iter().all(|probe| probe.0 + windows <= text.len()));
        let mut probes = [(0, 0); MAX_PROBES];
        probes[..4].copy_from_slice(&first);
        Screen { scan, text, windows, probes, count: 4, newest: 0, alive: 0, end: 0 }
    }

    /// Takes on a probe that would have stopped a miss. Frequent misses earn more probes.
    pub fn learn(&mut self, probe: Probe, frequent: bool) {
        assert!(probe.0 + self.windows <= self.text.len());
        if self.probes[self.newest] != probe {
            let slots = if frequent { MAX_PROBES } else { self.count };
            self.newest = if self.newest + 1 < slots { self.newest + 1 } else { 0 };
            if self.newest == self.count {
                self.probes[self.count..].fill(probe);
                self.count += 4;
            }
            self.probes[self.newest] = probe;
        }
    }

    #[inline(always)]
    pub fn peek(&mut self) -> Option<usize> {
        if self.alive == 0 && self.end < self.windows {
            let (base, alive) = (self.scan)(self, self.end).unwrap_or((self.windows, 0));
            self.alive = alive;
            self.end = base + 64;
        }
        (self.alive != 0).then(|| self.end + self.alive.trailing_zeros() as usize - 64)
    }

    #[inline(always)]
    pub fn next_survivor(&mut self) -> Option<usize> {
        let start = self.peek()?;
        self.alive &= self.alive - 1;
        Some(start)
    }

    pub fn is_crowded(&self) -> bool {
        self.alive >> 56 == 0xFF
    }

    pub fn skip_to(&mut self, start: usize) {
        self.alive &= (!0u128 << (start + 64).saturating_sub(self.end).min(64)) as u64;
        self.end = self.end.max(start);
    }

    /// Screens any one block. `equal` tells which of 64 bytes equal a byte.
    #[inline(always)]
    fn block(&self, base: usize, equal: impl Fn(&[u8], u8) -> u64) -> Option<Block> {
        let mut alive = !0 >> 64usize.saturating_sub(self.windows.checked_sub(base + 1)? + 1);
        let (mut padded, mut text) = ([0; 64], self.text);
        if text.len() < 64 {
            padded[..text.len()].copy_from_slice(text);
            text = &padded;
        }
        for &(offset, byte) in &self.probes[..self.count] {
            // A load that would pass the end of the text starts earlier.
            let from = (base + offset).min(text.len() - 64);
            alive &= equal(&text[from..from + 64], byte) >> (base + offset - from);
        }
        (alive != 0).then(|| (base, alive))
    }
}

pub fn fastest_scan() -> Scan {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: AVX2 was just detected.
        return |screen, start| unsafe { avx2_scan(screen, start) };
    }
    portable_scan
}

pub fn portable_scan(screen: &Screen, start: usize) -> Option<Block> {
    let equal = |bytes: &[u8], byte| {
        let mut flags = [0; 64];
        flags.iter_mut().zip(bytes).for_each(|(flag, &found)| *flag = u8::from(found == byte));
        // The product gathers eight flags in its top byte.
        let bits = |eight| super::hash::word(eight).wrapping_mul(0x8040_2010_0804_0201) >> 56;
        flags.chunks(8).rev().fold(0, |mask, eight| mask << 8 | bits(eight))
    };
    (start..screen.windows).step_by(64).find_map(|base| screen.block(base, equal))
}

/// Needs AVX2. The loads are sound by the invariant on `probes`, and the slicing in `block`.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
#[allow(unsafe_op_in_unsafe_fn)]
unsafe fn avx2_scan(screen: &Screen, mut base: usize) -> Option<Block> {
    use std::arch::x86_64::*;
    let equal = |bytes: *const u8, half: usize, byte: u8| {
        _mm256_cmpeq_epi8(_mm256_loadu_si256(bytes.add(half).cast()), _mm256_set1_epi8(byte as i8))
    };
    let bits = |half| _mm256_movemask_epi8(half) as u32 as u64;
    let mask = |low, high| bits(low) | bits(high) << 32;
    while base + 64 <= screen.windows {
        let (mut low, mut high) = (_mm256_set1_epi8(-1), _mm256_set1_epi8(-1));
        for four in screen.probes[..screen.count].chunks_exact(4) {
            for &(offset, byte) in four {
                let bytes = screen.text.as_ptr().add(base + offset);
                low = _mm256_and_si256(low, equal(bytes, 0, byte));
                high = _mm256_and_si256(high, equal(bytes, 32, byte));
            }
        }
        if mask(low, high) != 0 {
            return Some((base, mask(low, high)));
        }
        base += 64;
    }
    screen.block(base, |at, byte| mask(equal(at.as_ptr(), 0, byte), equal(at.as_ptr(), 32, byte)))
}
