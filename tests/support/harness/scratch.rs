//! A folder of files that nothing else uses, so that test runs can go side by side.

use crate::support::TMP;
use std::fs;
use std::hash::{BuildHasher, Hasher, RandomState};
use std::path::{Path, PathBuf};

/// The folder is deleted when this is dropped.
pub struct Scratch(pub PathBuf);

impl Scratch {
    /// An empty folder with a random name.
    pub fn new() -> Self {
        let random = RandomState::new().build_hasher().finish();
        let folder = Path::new(TMP).join(format!("scratch/{random:016x}"));
        fs::create_dir_all(&folder).unwrap();
        Scratch(folder)
    }

    pub fn write(&self, path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) {
        let path = self.0.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    /// `None` if there is no such file.
    pub fn read(&self, path: impl AsRef<Path>) -> Option<String> {
        fs::read_to_string(self.0.join(path)).ok()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // Whatever cannot be deleted now is left to `cargo clean`.
        let _ = fs::remove_dir_all(&self.0);
    }
}
