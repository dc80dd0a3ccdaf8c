use super::group::{Group, GROUP_LEN};
use super::scan::{Probe, Scan, PORTABLE};
use crate::testing::random::Random;

/// The probes turned off: every window passes.
pub static NO_SCAN: Scan = Scan { group: |_, _, _| u64::MAX, ..PORTABLE };

/// The best that this processor has, the portable one, and none.
pub fn scans() -> [&'static Scan; 3] {
    [super::fastest_scan(), &PORTABLE, &NO_SCAN]
}

#[test]
#[cfg(target_arch = "x86_64")]
fn the_vector_scan_is_chosen_where_the_processor_has_it() {
    let is_portable = std::ptr::eq(super::fastest_scan(), &PORTABLE);
    assert_eq!(is_portable, !is_x86_feature_detected!("avx2"));
}

#[test]
fn a_group_has_just_the_windows_with_all_the_probes() {
    let random = &mut Random(40);
    for len in (1..200).cycle().take(4000) {
        let text = random.string(b"aaab", len);
        let reach = random.below(len);
        let probes = [(); 3].map(|()| Probe { offset: random.below(reach + 1), byte: b'a' });
        let (first, windows) = (random.below(len - reach), len - reach);
        let passes = |&at: &usize| probes.iter().all(|probe| text[at + probe.offset] == probe.byte);
        for scan in [super::fastest_scan(), &PORTABLE] {
            let mut group = scan.passed(&text, &probes, Group::all(first, windows));
            let expected = (first..windows.min(first + GROUP_LEN)).filter(passes);
            assert!(std::iter::from_fn(|| group.pop()).eq(expected), "from {first} in {text:?}");
        }
    }
}
