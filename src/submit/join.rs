//! Joins whole source files into one module. It works line by line, so every file that goes into a
//! submission must keep to these rules. The tests check them by compiling every submission.
//!
//! 1. Each `mod child;` and each `use` fits on one line. The first is replaced by the child's file.
//! 2. A line that ends in `// optional` is `mod child;`, or begins with `child::` or `pub use
//!    self::child::`. If the submission lacks that child's file, the line is dropped, with any
//!    `#[cfg]` above it. No other line is dropped for want of a file.
//! 3. `#[cfg(test)]` applies to a single line, and both are dropped. Each `debug_assert!` fits on
//!    one line too, and is dropped whenever comments are stripped.
//! 4. Comments start with `//`. No string contains `//`, and no string spans lines.

use std::collections::{BTreeMap, BTreeSet};

/// A file is its path under src/ without `.rs`, and its text.
pub type File<'a> = (&'a str, &'a str);

const OPTIONAL: &str = "// optional";

/// Returns the body of the module at `path`, with a nested module for each child. The body has no
/// comments. Nesting adds no indentation, since that would use up a fifth of the size that online
/// judges allow.
pub fn nested(files: &[File], path: &str, indent: &str) -> String {
    let source = source_of(files, path).unwrap_or_else(|| panic!("sources.rs lacks {path}"));
    let mut kept: Vec<&str> = Vec::new();
    for line in lines_that_travel(source) {
        let child = line.strip_suffix(OPTIONAL).map(|code| format!("{path}/{}", child_in(code)));
        if child.map_or(true, |child| source_of(files, &child).is_some()) {
            kept.push(line);
        } else if kept.last().is_some_and(|above| above.trim_start().starts_with("#[cfg(")) {
            kept.pop();
        }
    }
    let expand = |code: String| match declaration(&code) {
        Some((visibility, name)) => {
            let body = nested(files, &format!("{path}/{name}"), indent);
            format!("{visibility}mod {name} {{\n{body}}}\n")
        }
        None => code,
    };
    let code = kept.iter().filter_map(|line| without_comment(line, indent));
    let body: String = code.map(expand).collect();
    // Without indentation, line ends inside braces or after commas cost bytes and show nothing.
    if indent.is_empty() {
        body.replace("{\n", "{").replace("\n}", "}").replace(",\n", ",")
    } else {
        body
    }
}

fn source_of<'a>(files: &[File<'a>], module: &str) -> Option<&'a str> {
    let is_module = |path: &str| path.strip_suffix("/mod").unwrap_or(path) == module;
    files.iter().find(|(path, _)| is_module(path)).map(|&(_, source)| source)
}

/// Returns the visibility and the name, if the code is `mod name;`.
fn declaration(code: &str) -> Option<(&str, &str)> {
    let (visibility, name) = code.trim_end().strip_suffix(';')?.split_once("mod ")?;
    matches!(visibility, "" | "pub " | "pub(super) ").then_some((visibility, name))
}

/// Returns the name of the child module that the code of an optional line is about.
fn child_in(code: &str) -> &str {
    let path = code.trim_start().trim_start_matches("pub use self::");
    match (declaration(code), path.split_once("::")) {
        (Some((_, name)), _) | (None, Some((name, _))) => name,
        (None, None) => panic!("this optional line names no module: {code}"),
    }
}

/// Lays the files end to end in one module. Returns their merged imports from std, and their items.
pub fn flat(files: &[File]) -> (String, String) {
    let mut imports: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    let mut items = String::new();
    for line in files.iter().flat_map(|(_, source)| lines_that_travel(source)) {
        if let Some(import) = line.strip_prefix("use std::").and_then(|rest| rest.strip_suffix(';'))
        {
            let parts = import.split_once("::{").or(import.rsplit_once("::"));
            let (module, names) = parts.expect("an import names its module");
            imports.entry(module).or_default().extend(names.trim_end_matches('}').split(", "));
        } else if !["use super::", "use self::", "//!"].iter().any(|start| line.starts_with(start))
        {
            items += &format!("{line}\n");
        }
    }
    let import = |(module, names): (&str, BTreeSet<&str>)| {
        let mut names = Vec::from_iter(names);
        // This is the order that rustfmt would give them.
        names.sort_by_key(|&name| name != "self");
        match names[..] {
            [name] => format!("use std::{module}::{name};\n"),
            _ => format!("use std::{module}::{{{}}};\n", names.join(", ")),
        }
    };
    (imports.into_iter().map(import).collect(), items)
}

/// Returns all lines but test code and doc examples. If the examples were pasted into a library,
/// they would be run as tests, and would fail because no crate there has our name.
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

/// Returns the line's code and a line end, with one `indent` for each level, if the line has code.
pub fn without_comment(line: &str, indent: &str) -> Option<String> {
    let unindented = line.trim_start();
    let indent = indent.repeat((line.len() - unindented.len()) / 4);
    let code = unindented.split("//").next()?.trim_end();
    (!code.is_empty() && !code.starts_with("debug_assert")).then(|| format!("{indent}{code}\n"))
}
