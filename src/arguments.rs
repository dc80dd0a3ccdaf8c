//! The command line, and the help that describes it.

use crate::problems::table::{Problem, PROBLEMS};
use crate::{explain::textbook::TextbookHash, submit::Template, submit::TEMPLATES};
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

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
    /// The file to read in place of standard input.
    pub input: Option<PathBuf>,
    /// The file to write in place of standard output.
    pub output: Option<PathBuf>,
}

impl Arguments {
    /// The error says what is wrong, with a hint.
    pub fn parse(mut words: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let only = |job| Ok(Arguments { job, count_bytes: false, input: None, output: None });
        let mut names = Vec::new();
        let mut hashes = Vec::new();
        let mut count_bytes = false;
        let mut output = None;
        while let Some(word) = words.next() {
            match &*word.to_string_lossy() {
                "--help" | "-h" => return only(Job::Help),
                "--version" | "-V" => return only(Job::Version),
                "--bytes" => count_bytes = true,
                "--hash" => {
                    hashes.push(parse_hash(&words.next().unwrap_or_default().to_string_lossy())?);
                }
                "-o" if output.is_some() => return Err(usage("give -o at most once")),
                "-o" => output = Some(output_path(words.next())?),
                option if option.starts_with('-') => {
                    let unknown = || usage(&format!("unknown option {option:?}"));
                    hashes.push(parse_hash(option.strip_prefix("--hash=").ok_or_else(unknown)?)?);
                }
                _ => names.push(word),
            }
        }
        let (job, rest) = job(&names, hashes)?;
        let input = match (&job, rest) {
            (Job::Help, _) => return only(Job::Help),
            (_, []) => None,
            (Job::Solve(_) | Job::Explain(_), [file]) => Some(file.into()),
            (Job::Solve(_) | Job::Explain(_), [_, extra, ..]) | (_, [extra, ..]) => {
                return Err(not_an_output(extra));
            }
        };
        Ok(Arguments { job, count_bytes, input, output })
    }
}

/// The job that the first `names` ask for, and the names that follow those.
fn job(names: &[OsString], hashes: Vec<TextbookHash>) -> Result<(Job, &[OsString]), String> {
    let first = names.first().map(|name| name.to_string_lossy());
    let rest = names.get(1..).unwrap_or_default();
    Ok(match (first.as_deref(), rest) {
        (Some("explain"), _) => match hashes.len() {
            0 => (Job::Explain(vec![TextbookHash::DEFAULT]), rest),
            1 | 2 => (Job::Explain(hashes), rest),
            _ => return Err(usage("give --hash at most twice")),
        },
        _ if !hashes.is_empty() => return Err(usage("--hash is only for explain")),
        (None, _) => (Job::Solve(&PROBLEMS[0]), rest),
        (Some("help"), _) => (Job::Help, rest),
        (Some("template"), []) => (Job::Template(vec![&TEMPLATES[0]]), rest),
        (Some("template"), kinds) => (Job::Template(templates(kinds)?), &[]),
        (Some("bundle"), []) => (Job::Bundle(&PROBLEMS[0]), rest),
        (Some("bundle"), [name, rest @ ..]) => match problem(name, "problem") {
            Err(_) if is_file_name(name) => return Err(not_an_output(name)),
            problem => (Job::Bundle(problem?), rest),
        },
        // A problem's name wins over a file of that name.
        (Some(_), _) => match problem(&names[0], "problem or file") {
            Err(_) if is_file_name(&names[0]) => (Job::Solve(&PROBLEMS[0]), names),
            problem => (Job::Solve(problem?), rest),
        },
    })
}

fn problem(name: &OsStr, expected: &str) -> Result<&'static Problem, String> {
    let known = PROBLEMS.iter().map(Problem::name).collect();
    look_up(name, known, expected).map(|index| &PROBLEMS[index])
}

fn templates(kinds: &[OsString]) -> Result<Vec<&'static Template>, String> {
    let template = |kind: &OsString| {
        let known = TEMPLATES.iter().map(|template| template.name.into()).collect();
        match look_up(kind, known, "template") {
            Err(_) if is_file_name(kind) => Err(not_an_output(kind)),
            index => Ok(&TEMPLATES[index?]),
        }
    };
    kinds.iter().map(template).collect()
}

/// The index of `name` among the `known` names. The error says what was `expected`.
fn look_up(name: &OsStr, known: Vec<String>, expected: &str) -> Result<usize, String> {
    known.iter().position(|known| name == known.as_str()).ok_or_else(|| {
        let known = known.join("\n  ");
        usage(&format!("unknown {expected} {name:?}; the known names are:\n  {known}"))
    })
}

fn parse_hash(value: &str) -> Result<TextbookHash, String> {
    value.parse().map_err(|reason| format!("--hash {value:?}: {reason}\nhint: try --hash 256:101"))
}

/// An option after `-o` means that the file's name was forgotten.
fn output_path(word: Option<OsString>) -> Result<PathBuf, String> {
    let name = word.filter(|word| !word.is_empty() && !word.to_string_lossy().starts_with('-'));
    name.map(PathBuf::from).ok_or_else(|| usage("-o needs the name of a file"))
}

fn is_file_name(word: &OsStr) -> bool {
    word.to_string_lossy().contains(['.', '/', '\\']) || Path::new(word).exists()
}

pub fn usage(fault: &str) -> String {
    format!("{fault}\nhint: see rabin-karp --help")
}

/// The error for a word that the job does not take. It may be meant as the output.
fn not_an_output(word: &OsStr) -> String {
    let fault = format!("unexpected argument {word:?}");
    if !is_file_name(word) {
        return usage(&fault);
    }
    let path = Path::new(word).display();
    format!("{fault}\nhint: to write that file, use -o {path}")
}

pub fn help() -> String {
    let row = |problem: &Problem| format!("  {:31}{}\n", problem.name(), problem.summary);
    let problems: String = PROBLEMS.iter().map(row).collect();
    format!(
        "\
Exact rolling-hash string search. Reads T, then a text and a pattern per case:
  printf '1\\nAAAA\\nAA\\n' | rabin-karp      prints 0 1 2

  rabin-karp [PROBLEM] [FILE]    print the answers for FILE or standard input
  rabin-karp explain [FILE]      show the textbook algorithm at work
  rabin-karp template [KIND...]  print a program to read, edit and submit:
                                 search (the default), fast, multi, grid,
                                 substrings, words (a start for a problem of
                                 your own), or several
  rabin-karp bundle [PROBLEM]    print a program to submit as it is
  -o FILE                        write the answers or the program to FILE
  --bytes                        count positions in bytes, not characters
  --hash BASE:MODULUS            explain's hash (256:101); twice for two hashes
  --help, --version
Problems:
{problems}"
    )
}
