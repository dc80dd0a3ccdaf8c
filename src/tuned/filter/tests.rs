use super::Screen;

/// The screen turned off: every window survives.
pub fn no_scan(screen: &mut Screen) {
    screen.end += 128;
    screen.alive = !0 >> screen.end.saturating_sub(screen.windows);
}
