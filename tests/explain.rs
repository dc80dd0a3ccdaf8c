//! The dry run under chosen hashes. Its default is among the golden files.

mod support;

const CLASSIC: &str = "1\nAABAACAADAABAABA\nAABA\n";

fn explain(hashes: &[&str], input: &str) -> String {
    let flags = hashes.iter().flat_map(|hash| ["--hash", hash]);
    support::run(&["explain"].into_iter().chain(flags).collect::<Vec<_>>(), input).stdout
}

fn rows(dry_run: &str) -> Vec<Vec<&str>> {
    let table = dry_run.lines().skip_while(|line| !line.starts_with("index")).skip(1);
    table
        .take_while(|line| !line.is_empty())
        .map(|line| line.split_whitespace().collect())
        .collect()
}

fn spurious(dry_run: &str) -> Vec<&str> {
    rows(dry_run).iter().filter(|row| row.ends_with(&["spurious"])).map(|row| row[0]).collect()
}

#[test]
fn the_default_is_the_textbook_hash() {
    let dry_run = explain(&[], CLASSIC);
    let hashes: Vec<_> = rows(&dry_run).iter().map(|row| row[2]).collect();
    assert_eq!(hashes.join(" "), "79 12 32 32 100 38 86 87 41 79 12 31 79");
    assert!(dry_run.contains("pattern hash = 79\n"));
}

#[test]
fn a_small_modulus_has_spurious_hits() {
    let dry_run = explain(&["256:7"], CLASSIC);
    assert!(dry_run.contains("pattern hash = 6\n"));
    assert_eq!(spurious(&dry_run), ["4", "8"]);
    insta::assert_snapshot!(dry_run);
}

#[test]
fn a_second_hash_removes_them() {
    let dry_run = explain(&["256:7", "256:101"], CLASSIC);
    assert_eq!(spurious(&dry_run), [""; 0]);
    insta::assert_snapshot!(dry_run);
}

#[test]
fn everyday_parameters_fit_80_columns() {
    let input = format!("1\n{}\n{}\n", "a".repeat(12_000), "a".repeat(1000));
    let dry_run = explain(&["911382323:1000000007", "972663749:998244353"], &input);
    assert_eq!(rows(&dry_run).len(), 11_001);
    assert_eq!(dry_run.lines().find(|line| line.len() > 80), None);
}
