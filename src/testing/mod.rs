//! What the tests of both tiers share.

pub mod inputs;
pub mod pairs;
#[path = "../../tests/support/random.rs"]
pub mod random;

use std::fmt::Debug;
use std::process::Command;

/// What `value` gives in each of two new processes. Call it first in a test: it runs that test
/// again, and there it prints the value and exits.
pub fn in_two_runs<T: Debug>(value: fn() -> T) -> [String; 2] {
    const IS_CHILD: &str = "RABIN_KARP_TEST_CHILD";
    if std::env::var_os(IS_CHILD).is_some() {
        eprint!("{:?}", value());
        std::process::exit(0);
    }
    let test = std::thread::current().name().unwrap().to_string();
    [(); 2].map(|()| {
        let mut child = Command::new(std::env::current_exe().unwrap());
        let output = child.args([&test, "--exact", "--nocapture"]).env(IS_CHILD, "1").output();
        String::from_utf8(output.unwrap().stderr).unwrap()
    })
}
