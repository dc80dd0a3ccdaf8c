use super::scan::{Scan, PORTABLE};

/// The probes turned off: every window passes.
pub static NO_SCAN: Scan = Scan { group: |_, _, _| u64::MAX, ..PORTABLE };

/// The best that this processor has, the portable one, and none.
pub fn scans() -> [&'static Scan; 3] {
    [super::fastest_scan(), &PORTABLE, &NO_SCAN]
}
