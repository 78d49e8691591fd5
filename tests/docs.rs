//! The docs against the program.

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use pulldown_cmark::{Event, Parser, Tag};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).sorted();
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

fn pages() -> Vec<String> {
    let paths = files_in(&root().join("docs")).into_iter().chain([root().join("README.md")]);
    paths
        .filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .map(|path| fs::read_to_string(path).unwrap())
        .collect()
}

fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```").skip(1).step_by(2).filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// Writes a page's TOML blocks, one after another, to `my.toml`, or from a first line `# NAME.toml` on, to that file.
fn write_lessons(page: &str, folder: &Path) {
    let mut path = folder.join("my.toml");
    for block in blocks(page, "toml") {
        let comment = block.lines().next().and_then(|line| line.strip_prefix("# "));
        if let Some(name) = comment.filter(|name| name.ends_with(".toml")) {
            path = folder.join(name);
        }
        fs::write(&path, fs::read_to_string(&path).unwrap_or_default() + block + "\n").unwrap();
    }
}

/// A page's `working` blocks make `mine.txt`.
/// A comment `# prints …` gives a command's output.
#[test]
fn the_example_commands_run() {
    let mut count = 0;
    for page in pages() {
        let folder = tempfile::tempdir().unwrap();
        write_lessons(&page, folder.path());
        fs::write(folder.path().join("mine.txt"), blocks(&page, "working").join("")).unwrap();
        for line in blocks(&page, "sh").flat_map(str::lines).filter_map(|line| line.strip_prefix("rsteps ")) {
            let run = common::rsteps(line.split(" > ").next().unwrap())
                .current_dir(folder.path())
                .assert()
                .success()
                .stderr("");
            if let Some((_, expected)) = line.split_once("# prints ") {
                run.stdout(format!("{expected}\n"));
            }
            count += 1;
        }
    }
    assert!(count > 25);
}

#[test]
fn every_command_and_option_is_documented() {
    let (docs, help) = (pages().concat(), common::stdout("--help"));
    let commands = help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    for command in commands
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&name| name != "help")
    {
        assert!(docs.contains(&format!("`{command}")), "{command}");
        let options = common::stdout(&format!("{command} --help"));
        for option in options.split_whitespace().filter(|word| word.starts_with("--") && *word != "--help") {
            assert!(docs.contains(&format!("`{}", option.trim_end_matches(','))), "{option}");
        }
    }
}

#[test]
fn completions_know_the_lessons() {
    for shell in ["bash", "zsh"] {
        assert!(common::stdout(&format!("completions {shell}")).contains("one-error gf5 petka"), "{shell}");
    }
    assert!(common::stdout("completions fish").contains("too-many-errors"));
}

#[test]
fn the_course_page_lists_each_lesson_as_the_menu_does() {
    let page = fs::read_to_string(root().join("docs/course.md")).unwrap();
    let rows = page.lines().filter(|line| line.starts_with("| `")).map(|row| row.replace('`', ""));
    let documented = rows.map(|row| row.split('|').skip(1).step_by(2).map(str::trim).join(" ")).collect_vec();
    let list = common::stdout("list");
    let lessons =
        list.split("\n\n").filter(|group| group.contains("rsteps open")).flat_map(|group| group.lines().skip(1));
    assert_eq!(documented, lessons.map(|line| line.split_whitespace().join(" ")).collect_vec());
}

#[test]
fn every_link_between_the_pages_leads_somewhere() {
    let pages = files_in(&root().join("docs")).into_iter().chain([root().join("README.md")]);
    for page in pages.filter(|path| path.extension().is_some_and(|ending| ending == "md")) {
        for event in Parser::new(&fs::read_to_string(&page).unwrap()) {
            let Event::Start(Tag::Link { dest_url: link, .. }) = event else { continue };
            if link.starts_with("https:") {
                continue;
            }
            let (name, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if name.is_empty() { page.clone() } else { page.parent().unwrap().join(name) };
            let text = fs::read_to_string(target).unwrap_or_else(|_| panic!("{}: {link}", page.display()));
            assert!(anchor.is_empty() || anchors(&text).contains(&anchor.into()), "{}: {link}", page.display());
        }
    }
}

/// The name that GitHub gives each heading of `page`.
fn anchors(page: &str) -> Vec<String> {
    let headings = page.lines().filter(|line| line.starts_with('#')).map(|line| line.trim_start_matches(['#', ' ']));
    let is_kept = |c: &char| c.is_alphanumeric() || *c == '-';
    headings.map(|heading| heading.to_lowercase().replace(' ', "-").chars().filter(is_kept).collect()).collect()
}
