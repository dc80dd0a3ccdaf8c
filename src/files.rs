//! The files that the command line names. Submissions read only standard input, and have none of
//! this.

use crate::arguments::usage;
use crate::backup;
use std::cell::RefCell;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

pub fn open_input(path: &Path) -> Result<File, String> {
    let fault = |cause: String| usage(&format!("cannot read \"{}\": {cause}", path.display()));
    if path.is_dir() {
        return Err(fault("it is a folder".into()));
    }
    File::open(path).map_err(|error| fault(error.to_string()))
}

/// Refuses an `output` that is the input under any name. `None` stands for standard input.
pub fn check_distinct(input: Option<&Path>, output: &Path) -> Result<(), String> {
    // A device, such as a terminal, can be read and written at once.
    if output.is_file() && is_same_file(input, output).unwrap_or(false) {
        let name = output.display();
        return Err(format!("-o \"{name}\" would overwrite the input\nhint: name another file"));
    }
    Ok(())
}

#[cfg(unix)]
fn is_same_file(input: Option<&Path>, output: &Path) -> io::Result<bool> {
    use std::os::{fd::AsFd, unix::fs::MetadataExt};
    let input = match input {
        Some(path) => fs::metadata(path)?,
        None => File::from(io::stdin().as_fd().try_clone_to_owned()?).metadata()?,
    };
    let output = fs::metadata(output)?;
    Ok((input.dev(), input.ino()) == (output.dev(), output.ino()))
}

/// Std gives no file identity here, so hard links and standard input go unnoticed.
#[cfg(not(unix))]
fn is_same_file(input: Option<&Path>, output: &Path) -> io::Result<bool> {
    Ok(input.map(fs::canonicalize).transpose()? == Some(fs::canonicalize(output)?))
}

/// The file of `-o`. It is not touched before the first write, so a run that fails without an
/// answer loses nothing. Clones write to the same file.
#[derive(Clone)]
pub struct OutputFile {
    path: PathBuf,
    target: Rc<RefCell<Target>>,
}

enum Target {
    Unopened,
    Open(File),
    /// The output for a file that may need a backup is held until `finish`, because only the whole
    /// of it tells whether that file changes.
    Held {
        file: PathBuf,
        output: Vec<u8>,
    },
}

impl OutputFile {
    pub fn new(path: PathBuf, writes_a_program: bool) -> Self {
        let target = match backup::file_to_keep(&path, writes_a_program) {
            Some(file) => Target::Held { file, output: Vec::new() },
            None => Target::Unopened,
        };
        OutputFile { path, target: Rc::new(RefCell::new(target)) }
    }

    /// Writes any held output. A run that `succeeded` with nothing to print leaves an empty file.
    pub fn finish(&self, succeeded: bool) -> io::Result<()> {
        let finished = match &*self.target.borrow() {
            Target::Unopened if succeeded => File::create(&self.path).map(drop),
            Target::Held { file, output } if succeeded || !output.is_empty() => {
                backup::replace(file, output)
            }
            _ => Ok(()),
        };
        finished.map_err(|error| self.named(error))
    }

    fn named(&self, error: io::Error) -> io::Error {
        io::Error::new(error.kind(), format!("\"{}\": {error}", self.path.display()))
    }
}

impl Target {
    fn write(&mut self, path: &Path, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Target::Unopened => {
                *self = Target::Open(File::create(path)?);
                self.write(path, bytes)
            }
            Target::Open(file) => file.write(bytes),
            Target::Held { output, .. } => output.write(bytes),
        }
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.target.borrow_mut().write(&self.path, bytes).map_err(|error| self.named(error))
    }

    /// A `File` has no buffer to flush.
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
