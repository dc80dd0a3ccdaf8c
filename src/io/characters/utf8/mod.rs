//! Checks UTF-8 and counts its characters, with AVX2 if the processor has it.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub mod portable;

pub use self::portable::Utf8;

#[inline]
pub fn fastest() -> &'static Utf8 {
    #[cfg(target_arch = "x86_64")]
    if let Some(utf8) = avx2::if_detected() {
        return utf8;
    }
    &portable::UTF8
}
