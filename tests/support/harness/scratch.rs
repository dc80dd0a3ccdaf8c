//! A folder of files that nothing else uses, so that test runs can go side by side.

use crate::support::TMP;
use std::fs;
use std::hash::{BuildHasher, Hasher, RandomState};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// No test runs this long, so an older folder was left by a run that was killed.
const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 60 * 60);

/// The folder is deleted when this is dropped.
pub struct Scratch(pub PathBuf);

impl Scratch {
    /// An empty folder with a random name.
    pub fn new() -> Self {
        let parent = Path::new(TMP).join("scratch");
        let folder = parent.join(format!("{:016x}", RandomState::new().build_hasher().finish()));
        fs::create_dir_all(&folder).unwrap();
        delete_abandoned(&parent);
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
        // What cannot be deleted now is deleted as abandoned later.
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// Other runs delete folders at the same time, so any step may fail here.
fn delete_abandoned(parent: &Path) {
    for folder in fs::read_dir(parent).unwrap().flatten() {
        let Ok(changed) = folder.metadata().and_then(|it| it.modified()) else { continue };
        if changed.elapsed().is_ok_and(|age| age > ABANDONED_AFTER) {
            let _ = fs::remove_dir_all(folder.path());
        }
    }
}
