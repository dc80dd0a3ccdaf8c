//! Knows the files that come along with tests, and are skipped unless an answer needs one as its
//! input. Case does not matter.

use super::paths::{extension, name};
use std::path::Path;

/// There is a line each for descriptions, pictures, settings, archives, sources, programs and
/// backups. Extensions that an input may well have, such as `txt`, `dat` and `log`, are left out.
const EXTENSIONS: &str = "
    desc hint interaction md rst tex htm html css pdf doc docx rtf
    png jpg jpeg gif svg bmp webp eps
    yaml yml json toml ini xml cfg conf properties lock
    zip tar gz tgz xz bz2 zst 7z rar
    c cc cpp h hpp py java kt go pas js sh bat ps1
    exe pdb class jar pyc
    bak orig rej tmp swp";

/// Compilers leave `main` and `main.o`. Any other `.o` may be an answer, so it is not skipped.
const NAMES: &str = "thumbs.db main main.o makefile readme readme.txt license license.txt";

/// Editors mark their copies with the first two. Windows marks downloads with the last.
const ENDINGS: &str = "~ # zone.identifier";

pub fn is_clutter(file: &Path) -> bool {
    let name = name(file).to_lowercase();
    let extension = extension(file);
    EXTENSIONS.split_whitespace().any(|known| extension == known)
        || NAMES.split_whitespace().any(|known| name == known)
        || ENDINGS.split_whitespace().any(|ending| name.ends_with(ending))
}
