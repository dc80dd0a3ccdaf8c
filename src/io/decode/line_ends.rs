//! Gives LF line ends to a CR-only file, as old Macs wrote it.
//!
//! A file is *CR-only* if its first line ends in CRs that no LF follows. Any other file is left as
//! it is, so a CR within one of its lines is data.

use std::ops::Range;

#[derive(Default)]
pub struct LineEnds {
    /// This is `None` until a byte other than a CR has shown how the first line ends.
    is_cr_only: Option<bool>,
    after_cr: bool,
}

impl LineEnds {
    /// `bytes` starts with the unfinished line, and those from `new` on were just read. This
    /// converts them in place, and returns where the new or changed bytes now are.
    pub fn convert(&mut self, bytes: &mut [u8], new: usize) -> Range<usize> {
        let was_known = self.is_cr_only.is_some();
        if !was_known {
            // The last old byte may be the first line's CR.
            self.is_cr_only = first_line_ends_in_cr(&bytes[new.saturating_sub(1)..]);
        }
        if self.is_cr_only != Some(true) {
            return new..bytes.len();
        }
        let start = if was_known { new } else { 0 };
        let mut end = start;
        for at in start..bytes.len() {
            let byte = bytes[at];
            let completes_crlf = self.after_cr && byte == b'\n';
            self.after_cr = byte == b'\r';
            if !completes_crlf {
                bytes[end] = if self.after_cr { b'\n' } else { byte };
                end += 1;
            }
        }
        start..end
    }
}

fn first_line_ends_in_cr(bytes: &[u8]) -> Option<bool> {
    // `contains` checks a word at a time, which matters if the first line is long.
    if !bytes.contains(&b'\r') {
        return bytes.contains(&b'\n').then(|| false);
    }
    let mut from_line_end = bytes.iter().skip_while(|byte| !matches!(byte, b'\r' | b'\n'));
    from_line_end.find(|&&byte| byte != b'\r').map(|&byte| byte != b'\n')
}
