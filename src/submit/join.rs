//! Joins whole source files into one module. It goes by lines, so files that travel keep to
//! three rules, which the tests hold them to by compiling every submission:
//!
//! 1. `mod child;` and each `use` fit one line. The first is replaced by the child's file. If that
//!    file is not taken along, it is dropped, and so are lines that begin with `child::` or
//!    `pub use self::child::`, each with any `#[cfg]` above it.
//! 2. `#[cfg(test)]` marks one line, which is dropped with it. A `debug_assert!` fits one line too,
//!    and goes with the comments.
//! 3. Comments start with `//`. No string holds that, or spans lines.

use std::collections::{BTreeMap, BTreeSet};

/// A path under src/ without `.rs`, and the file's text.
pub type File<'a> = (&'a str, &'a str);

/// The body of the module at `path`, with a nested module for each child. `None` if it has no file.
/// It has no comments, and nesting adds no indentation, which would take a fifth of a judge's limit.
pub fn nested(files: &[File], path: &str, indent: &str) -> Option<String> {
    let is_module = |file: &str| file.strip_suffix("/mod").unwrap_or(file) == path;
    let (_, source) = files.iter().find(|(file, _)| is_module(file))?;
    let child = |name: &str| nested(files, &format!("{path}/{name}"), indent);
    let names = source.lines().filter_map(declaration).map(|(_, name)| name);
    let left_out: Vec<&str> = names.filter(|name| child(name).is_none()).collect();
    let mut lines = lines_that_travel(source);
    while let Some(at) = lines.iter().position(|line| left_out.iter().any(|name| uses(line, name)))
    {
        let has_condition = at > 0 && lines[at - 1].trim_start().starts_with("#[cfg(");
        lines.drain(at - usize::from(has_condition)..=at);
    }
    let mut body = String::new();
    for line in lines {
        match declaration(line) {
            Some((visibility, name)) => {
                body += &format!("{visibility}mod {name} {{\n{}}}\n", child(name)?)
            }
            None => body.extend(without_comment(line, indent)),
        }
    }
    Some(body)
}

/// The visibility and the name, if the line is `mod name;`.
fn declaration(line: &str) -> Option<(&str, &str)> {
    let (visibility, name) = line.strip_suffix(';')?.split_once("mod ")?;
    matches!(visibility, "" | "pub " | "pub(super) ").then_some((visibility, name))
}

/// Whether the line declares `module`, or begins with a path into it.
fn uses(line: &str, module: &str) -> bool {
    let path = line.trim_start().trim_start_matches("pub use self::");
    path.starts_with(&format!("{module}::"))
        || declaration(line).is_some_and(|(_, name)| name == module)
}

/// The files as one module: their imports from std, merged, and then their items end to end.
pub fn flat(files: &[File]) -> (String, String) {
    let mut imports: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    let mut items = String::new();
    for line in files.iter().flat_map(|(_, source)| lines_that_travel(source)) {
        if let Some(import) = line.strip_prefix("use std::").and_then(|rest| rest.strip_suffix(';'))
        {
            let parts = import.split_once("::{").or(import.rsplit_once("::"));
            let (module, names) = parts.expect("an import names its module");
            imports.entry(module).or_default().extend(names.trim_end_matches('}').split(", "));
        } else if !line.starts_with("use super::") {
            items += &format!("{line}\n");
        }
    }
    let import = |(module, names)| match Vec::from_iter(names)[..] {
        [name] => format!("use std::{module}::{name};\n"),
        ref names => format!("use std::{module}::{{{}}};\n", <[&str]>::join(names, ", ")),
    };
    (imports.into_iter().map(import).collect(), items)
}

/// All but test code and doc examples. Pasted into a library, those would run and find no crate
/// of our name.
fn lines_that_travel(source: &str) -> Vec<&str> {
    let mut kept: Vec<&str> = Vec::new();
    let mut lines = source.lines();
    while let Some(line) = lines.next() {
        match line.trim_start() {
            "#[cfg(test)]" => drop(lines.next()),
            "/// ```" => {
                lines.find(|line| line.trim_start() == "/// ```");
                if kept.last().is_some_and(|line| line.trim_start() == "///") {
                    kept.pop();
                }
            }
            _ => kept.push(line),
        }
    }
    kept
}

/// The line's code and a line end, with one `indent` for each level. `None` if it has no code.
pub fn without_comment(line: &str, indent: &str) -> Option<String> {
    let unindented = line.trim_start();
    let indent = indent.repeat((line.len() - unindented.len()) / 4);
    let code = unindented.split("//").next()?.trim_end();
    (!code.is_empty() && !code.starts_with("debug_assert")).then(|| format!("{indent}{code}\n"))
}
