//! Keeps the old contents of a file that `-o` replaces, since they may be someone's solution.

use crate::io::tell;
use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// The file to back up if the output goes to `path`. A program may replace a solution of any name.
/// Answers replace older answers all the time, so for them only a `.rs` file is kept.
pub fn file_to_keep(path: &Path, writes_a_program: bool) -> Option<PathBuf> {
    let is_rust = |name: &Path| name.extension().is_some_and(|e| e.eq_ignore_ascii_case("rs"));
    // A link such as /dev/stdout is no place for a backup, so that goes beside the linked file.
    let follows_link = path.is_symlink() && !is_rust(path);
    let file = if follows_link { fs::canonicalize(path).ok()? } else { path.into() };
    (file.is_file() && (writes_a_program || is_rust(&file))).then_some(file)
}

/// Gives the file new contents. If they differ from the old, those are first kept in a backup.
pub fn replace(path: &Path, new: &[u8]) -> io::Result<()> {
    let old = fs::read(path)?;
    if old == new {
        return Ok(());
    }
    // Opening changes nothing. It comes first so that a read-only file gets no useless backup.
    let mut file = File::options().write(true).open(path)?;
    let backup = keep(path, &old, file.metadata()?.permissions()).map_err(|error| {
        io::Error::new(
            error.kind(),
            format!("no backup could be made, so it is unchanged: {error}"),
        )
    })?;
    tell(&format!("note: the old \"{}\" is kept as \"{}\"", path.display(), backup.display()));
    file.set_len(0)?;
    file.write_all(new)
}

/// Writes a backup of `path`, whole or not at all, and returns its name.
fn keep(path: &Path, contents: &[u8], permissions: Permissions) -> io::Result<PathBuf> {
    let (backup, mut file) = create_numbered(path)?;
    // Some file systems have no permissions to set, and the backup is worth having there too.
    let _ = file.set_permissions(permissions);
    if let Err(error) = file.write_all(contents).and_then(|()| file.sync_all()) {
        let _ = fs::remove_file(backup);
        return Err(error);
    }
    Ok(backup)
}

/// Creates `PATH.~N~`. As with `cp --backup=numbered`, the newest backup has the highest N.
fn create_numbered(path: &Path) -> io::Result<(PathBuf, File)> {
    let mut number = u64::from(highest_number(path).unwrap_or(0));
    loop {
        number += 1;
        let mut name = path.as_os_str().to_owned();
        name.push(format!(".~{number}~"));
        match File::options().write(true).create_new(true).open(&name) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            created => return Ok((name.into(), created?)),
        }
    }
}

fn highest_number(path: &Path) -> Option<u32> {
    let prefix = format!("{}.~", path.file_name()?.to_string_lossy());
    let number = |entry: fs::DirEntry| {
        entry.file_name().to_string_lossy().strip_prefix(&prefix)?.strip_suffix('~')?.parse().ok()
    };
    fs::read_dir(path.with_file_name(".")).ok()?.flatten().filter_map(number).max()
}
