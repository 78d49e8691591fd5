//! A discussion sheet and its solutions from one lesson file, and the mathematics that its author writes.

mod common;

use std::fs;

use common::{json, refusal, stdout};
use itertools::Itertools;
use tempfile::TempDir;

const PAPER: [&str; 4] = ["text", "markdown", "latex", "beamer"];

/// Mod 7, 2x² + 5x + 1 is sent as 1, 5, 6, 4, 6. Each answer has the word “hidden” in it.
const PARTS: &str = r#"
[[part]]
text = "Opening words."
[[part]]
title = "Alone"
question = 'What is $\frac{3}{5} \pmod 7$?'
answer = "2"
text = "A hidden reason."
[[part]]
chapter = "Noise"
command = "decode"
input = "1, 5, 2, 4, 6"
mod = 7
errors = 1
until = "system"
[[part.remark]]
at = "system"
text = "A hidden remark."
[[part]]
command = "decode"
input = "1, 5, 2, 4, 6"
mod = 7
errors = 1
from = "pivot"
title = "Solve"
text = "Finish it."
[[part]]
question = 'Why is $P(i) != r_i$ there?'
model-answer = ["A hidden proof.", "Its hidden end."]
[[part]]
sheet = false
text = "A hidden moral."
"#;

struct LessonFile(TempDir);

impl LessonFile {
    fn new(rest: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("a.toml"), format!("version = 1\ntitle = 'Section'\n{rest}")).unwrap();
        Self(folder)
    }

    fn line(&self, command: &str) -> String {
        format!("{command} '{}'", self.0.path().join("a.toml").display())
    }
}

fn has_in_order(text: &str, wanted: &[&str]) -> bool {
    let places: Option<Vec<_>> = wanted.iter().map(|words| text.find(words)).collect();
    places.is_some_and(|places| places.is_sorted())
}

#[test]
fn a_sheet_and_its_solutions_have_the_same_numbers_and_only_one_has_answers() {
    let file = LessonFile::new(&format!("sheet = true\n{PARTS}"));
    let numbered = ["Opening words", "Problem 1: Alone", "2(a)", "2(b) Solve", "Finish it", "2(c)"];
    for format in PAPER {
        let sheet = stdout(&file.line(&format!("open --questions --format {format}")));
        assert!(has_in_order(&sheet, &numbered), "{sheet}");
        assert!(!sheet.contains("hidden") && !sheet.contains("1, 5, 6"), "{sheet}");
        assert_eq!(sheet.matches("1, 5, 2, 4, 6").count(), 1);

        let solutions = stdout(&file.line(&format!("open --format {format}")));
        assert!(has_in_order(&solutions, &numbered), "{solutions}");
        let answers = ["hidden reason", "2(a)", "hidden remark", "2(c)", "hidden proof", "hidden end", "hidden moral"];
        assert!(has_in_order(&solutions, &answers) && solutions.contains("1, 5, 6"), "{solutions}");
    }
    assert!(!json(&file.line("open --questions")).to_string().contains("hidden"));
    assert!(refusal(&file.line("open --questions --format answer")).contains("no answers"));
}

#[test]
fn a_lesson_is_numbered_only_when_that_is_asked_for() {
    let plain = LessonFile::new(PARTS);
    let sheet = LessonFile::new(&format!("sheet = true\n{PARTS}"));
    let handout = stdout(&plain.line("open --format markdown"));
    assert!(!handout.contains("Problem 1") && has_in_order(&handout, &["Finish it", "## Answers", "hidden end"]));
    assert_eq!(stdout(&plain.line("open --questions")), stdout(&sheet.line("open --questions")));
    assert_eq!(stdout(&plain.line("open --solutions")), stdout(&sheet.line("open")));
}

#[test]
fn every_kind_of_problem_is_stated_with_all_that_it_takes() {
    for (keys, needed) in [
        (
            "command = 'send'\ninput = '3,0,6'\nmod = 7\ncorrupt = '2=1'",
            "Message: 3, 0, 6 On the way, packet 2 arrives as 1",
        ),
        ("command = 'send'\ninput = 'Hi'\ntext = true\nwords = 'Go.'\nuntil = 'evaluate last'", "72, 105"),
        ("command = 'divide'\ninput = 'x^2 + 1'\ndivisor = 'x - 2'\nmod = 5", "Mod 5: x² + 1 divided by x − 2"),
        ("command = 'interpolate'\ninput = '(1,1) (2,4)'\nfield = 8", "(1, 1), (2, 4) Adding is XOR"),
        ("command = 'evaluate'\ninput = '(x + 1)^2'\nmod = 3", "(x + 1)², at x = 0, 1, 2"),
        ("command = 'share'\ninput = '5 + 7x'\nshares = 3\nmod = 11", "7x + 5 at x = 1, 2, 3"),
        ("command = 'recover'\ninput = '(1,1) (2,8)'\nmod = 11", "threshold 2: the shares (1, 1), (2, 8)"),
        ("command = 'size'\nlength = 5\nerrors = '1/6'", "5 symbols. Up to 1/6 of all the packets may be changed"),
        ("command = 'arithmetic'\ninput = 3\nmod = 8", "3, mod 8"),
        ("command = 'reduce'\ninput = '2 1 3; 1 1 5'\nmod = 7", "2 1 | 3"),
    ] {
        let sheet = stdout(&LessonFile::new(&format!("[[part]]\n{keys}")).line("open --questions"));
        assert!(sheet.split_whitespace().join(" ").contains(needed), "{sheet}");
    }
}

#[test]
fn a_sheet_for_the_receiver_does_not_give_the_message() {
    let keys = "command = 'send'\ninput = '3,0,6'\nmod = 7\ncorrupt = '2=1'\nfrom = 'system'";
    let sheet = stdout(&LessonFile::new(&format!("[[part]]\n{keys}")).line("open --questions"));
    assert!(sheet.contains("Received: 3, 1, 6, 0, 3") && !sheet.contains("3, 0, 6"), "{sheet}");
}

#[test]
fn an_authors_latex_never_reaches_tex_as_it_was_written() {
    let file = LessonFile::new("[[part]]\ntext = '$\\input{a} \\text{\\input{b}} x^{\\input{c}}$ and $a \\leq b$'");
    let latex = stdout(&file.line("open --format latex"));
    assert!(!latex.contains("\\input") && latex.contains("$a \\le b$"), "{latex}");
}

#[test]
fn check_reports_each_fault_on_its_line() {
    let parts = "[[part]]\ntext = '$a \\equvi b$ costs $5'\n[[part]]\nquestion = 'Is $x + 1 odd?'\nanswer = ['1', '']";
    let report = refusal(&LessonFile::new(parts).line("check"));
    let faults = [":4: “\\equvi” is not a command", ":6: This $ opens", ":7: This answer is empty"];
    assert!(has_in_order(&report, &faults) && report.matches("rsteps:").count() == 3, "{report}");

    for (rest, cause) in [
        ("[[part]]\nquestion = 'Why?'\nmodel-answer = ' '", "needs model-answer"),
        ("[[part]]\nquestion = 'Why?'\nmodel-answer = 'So.'\nroom = 3", "share of a page"),
        ("sheet = true\n[[part]]\ntext = 'Only words.'", "something to ask"),
    ] {
        assert!(refusal(&LessonFile::new(rest).line("check")).contains(cause), "{rest}");
    }
}
