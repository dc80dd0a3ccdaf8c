//! Joins whole source files into one module. It goes by lines, so files that travel keep to
//! three rules, which the tests hold them to by compiling every submission:
//!
//! 1. `mod child;` and `pub use self::child::...;` each fit one line. The first is replaced by the
//!    child's file, and both are dropped if that file is not taken along.
//! 2. `#[cfg(test)]` marks one line, which is dropped with it. A `debug_assert!` fits one line too,
//!    and goes with the comments.
//! 3. Comments start with `//`. No string holds that or a double quote, or spans lines.

/// A path under src/ without `.rs`, and the file's text.
pub type File<'a> = (&'a str, &'a str);

#[derive(Clone, Copy)]
pub enum Comments {
    Kept,
    Dropped,
}

/// The body of the module at `path`, indented with tabs to save bytes. `None` if it has no file.
pub fn join(files: &[File], path: &str, comments: Comments) -> Option<String> {
    let is_module = |file: &str| file.strip_suffix("/mod").unwrap_or(file) == path;
    let mut lines = files.iter().find(|(file, _)| is_module(file))?.1.lines();
    let child = |name: &str| join(files, &format!("{path}/{name}"), comments);
    let mut body = String::new();
    while let Some(line) = lines.next() {
        let code = line.trim_start();
        let indent = "\t".repeat((line.len() - code.len()) / 4);
        let declared = code.strip_suffix(';').and_then(|code| code.split_once("mod "));
        let exported = code.strip_prefix("pub use self::").and_then(|rest| rest.split(':').next());
        if code == "#[cfg(test)]" {
            lines.next();
        } else if let Some((visibility @ ("" | "pub " | "pub(super) "), name)) = declared {
            body.extend(child(name).map(|inner| format!("{visibility}mod {name} {{\n{inner}}}\n")));
        } else if exported.map_or(true, |name| child(name).is_some()) {
            match (comments, code.split("//").next().unwrap_or(code).trim_end()) {
                (Comments::Kept, _) => body += &format!("{indent}{code}\n"),
                (Comments::Dropped, bare) if bare.is_empty() || bare.starts_with("debug_") => {}
                (Comments::Dropped, bare) => body += &format!("{indent}{bare}\n"),
            }
        }
    }
    Some(body)
}
