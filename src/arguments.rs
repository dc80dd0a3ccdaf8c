//! The command line, and the help that describes it.

use crate::problems::table::{Problem, PROBLEMS};
use crate::{explain::textbook::TextbookHash, submit::Template, submit::TEMPLATES};
use std::path::Path;

pub enum Job {
    Solve(&'static Problem),
    Template(Vec<&'static Template>),
    Bundle(&'static Problem),
    Explain(Vec<TextbookHash>),
    Help,
    Version,
}

pub struct Arguments {
    pub job: Job,
    pub count_bytes: bool,
}

impl Arguments {
    /// The error says what is wrong, with a hint.
    pub fn parse(mut words: impl Iterator<Item = String>) -> Result<Self, String> {
        let (mut names, mut hashes, mut count_bytes) = (Vec::new(), Vec::new(), false);
        while let Some(word) = words.next() {
            match word.as_str() {
                "--help" | "-h" => return Ok(Arguments { job: Job::Help, count_bytes }),
                "--version" | "-V" => return Ok(Arguments { job: Job::Version, count_bytes }),
                "--bytes" => count_bytes = true,
                "--hash" => hashes.push(parse_hash(&words.next().unwrap_or_default())?),
                _ if !word.starts_with('-') => names.push(word),
                _ => {
                    let unknown = || usage(&format!("unknown option {word:?}"));
                    hashes.push(parse_hash(word.strip_prefix("--hash=").ok_or_else(unknown)?)?);
                }
            }
        }
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let (job, taken) = match names[..] {
            ["explain", ..] if hashes.len() > 2 => return Err(usage("give --hash at most twice")),
            ["explain", ..] if hashes.is_empty() => (Job::Explain(vec![TextbookHash::DEFAULT]), 1),
            ["explain", ..] => (Job::Explain(hashes), 1),
            _ if !hashes.is_empty() => return Err(usage("--hash is only for explain")),
            [] => (Job::Solve(&PROBLEMS[0]), 0),
            ["help", ..] => (Job::Help, names.len()),
            ["template"] => (Job::Template(vec![&TEMPLATES[0]]), 1),
            ["bundle"] => (Job::Bundle(&PROBLEMS[0]), 1),
            ["template", ..] => (Job::Template(templates(&names)?), names.len()),
            ["bundle", name, ..] => (Job::Bundle(problem(name, &["bundle"])?), 2),
            [name, ..] => (Job::Solve(problem(name, &[])?), 1),
        };
        match names.get(taken) {
            Some(extra) => Err(stray(extra, &names[..taken])),
            None => Ok(Arguments { job, count_bytes }),
        }
    }
}

fn problem(name: &str, command: &[&str]) -> Result<&'static Problem, String> {
    let known = PROBLEMS.iter().map(Problem::name).collect();
    look_up(name, known, "problem", command).map(|index| &PROBLEMS[index])
}

/// The kinds that follow the first word of `command`.
fn templates(command: &[&str]) -> Result<Vec<&'static Template>, String> {
    let kind = |at: usize| {
        let known = TEMPLATES.iter().map(|template| template.name.into()).collect();
        look_up(command[at], known, "template", &command[..at]).map(|index| &TEMPLATES[index])
    };
    (1..command.len()).map(kind).collect()
}

/// The index of `name`, which follows `command`, among the `known` names of its `kind`.
fn look_up(name: &str, known: Vec<String>, kind: &str, command: &[&str]) -> Result<usize, String> {
    let unknown = format!("unknown {kind} {name:?}; the known ones are:\n  {}", known.join("\n  "));
    let fault = || if is_file_name(name) { stray(name, command) } else { usage(&unknown) };
    known.iter().position(|known| known == name).ok_or_else(fault)
}

fn parse_hash(value: &str) -> Result<TextbookHash, String> {
    value.parse().map_err(|reason| format!("--hash {value:?}: {reason}\nhint: try --hash 256:101"))
}

fn is_file_name(word: &str) -> bool {
    word.contains(['.', '/', '\\']) || Path::new(word).is_file()
}

fn usage(fault: &str) -> String {
    format!("{fault}\nhint: see rabin-karp --help")
}

/// For a word that follows all that `command` takes.
fn stray(word: &str, command: &[&str]) -> String {
    let fault = format!("unexpected argument {word:?}");
    if !is_file_name(word) {
        return usage(&fault);
    }
    let arrow = if matches!(command, ["bundle" | "template", ..]) { '>' } else { '<' };
    let command = [&["rabin-karp"], command].concat().join(" ");
    format!("{fault}\nhint: a file is given as `{arrow} FILE`: {command} {arrow} {word}")
}

pub fn help() -> String {
    let row = |problem: &Problem| format!("  {:28}{}\n", problem.name(), problem.summary);
    let problems: String = PROBLEMS.iter().map(row).collect();
    format!(
        "\
Exact rolling-hash string search. Reads T, then a text and a pattern per case:
  printf '1\\nAAAA\\nAA\\n' | rabin-karp      prints 0 1 2

  rabin-karp [PROBLEM] < FILE             print the answers
  rabin-karp template [KIND...] > main.rs write a file to read, edit and submit:
                                          search (the default), fast, multi,
                                          grid, substrings, or several
  rabin-karp bundle [PROBLEM] > main.rs   write a file to submit as it is
  rabin-karp explain < FILE               show the textbook algorithm at work
  --bytes                     count positions in bytes, not characters
  --hash BASE:MODULUS         explain's hash (256:101); twice for two hashes
  --help, --version
Problems:
{problems}"
    )
}
