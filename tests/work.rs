//! `--work`, through the real binary.

mod common;

use common::{refusal, rsteps};
use serde_json::{Value, json};

const DECODE: &str = "decode 3,1,6,0,3 --mod 7 --errors 1 --work -";
const WORKING: &str = "Solve for b0.\r\n2b0 = 3\r\nb0 = 1\r\n\r\nE(x) = x + 1\r\n";

fn marked(line: &str, working: &str) -> String {
    let run = rsteps(line).write_stdin(working).assert().success().stderr("");
    String::from_utf8(run.get_output().stdout.clone()).unwrap()
}

#[test]
fn the_report_names_the_first_wrong_line_and_keeps_the_answer_back() {
    let report = marked(DECODE, WORKING);
    let words = report.split_whitespace().collect::<Vec<_>>().join(" ");
    for said in [
        "1 · passed over Solve for b0. 2 ✓ right 2b0 = 3 3 ✗ wrong b0 = 1",
        "4 · passed over 5 ↳ carried",
        "is line 3.",
    ] {
        assert!(words.contains(said), "{report}");
    }
    assert!(!report.contains("3, 0, 6") && !report.contains("= 5"), "{report}");
    assert_eq!(marked(&format!("{DECODE} --format answer"), WORKING), "line 3 is wrong\n");
}

#[test]
fn json_has_a_verdict_for_each_line() {
    let work = |working| {
        serde_json::from_str::<Value>(&marked(&format!("{DECODE} --format json"), working)).unwrap()["work"].take()
    };
    let marks = work(WORKING);
    assert_eq!(marks["first_wrong"], 3);
    let verdicts: Vec<_> =
        marks["lines"].as_array().unwrap().iter().map(|line| line["verdict"].as_str().unwrap()).collect();
    assert_eq!(verdicts, ["unread", "right", "wrong", "unread", "wrong"]);
    assert_eq!(marks["lines"][2]["slip"], "real-division");
    assert_eq!(marks["lines"][4]["carried_from"], 3);
    assert_eq!(work("b0 = 2")["fits_locator_sign"], "minus");
    assert_eq!(work("b0 = 2")["first_wrong"], Value::Null);
    assert_eq!(marked(&format!("{DECODE} --locator-sign plus --format answer"), "b0 = 2"), "line 1 is wrong\n");
    assert_eq!(
        work("b0 = 5"),
        json!({"first_wrong": null, "lines": [{"line": 1, "verdict": "right", "text": "b0 = 5"}]})
    );
}

#[test]
fn every_command_with_a_working_takes_a_file() {
    let folder = tempfile::tempdir().unwrap();
    for (problem, answer) in [
        ("send 3,0,6 --mod 7", "P(4) = 0"),
        ("interpolate '(1,1) (2,4) (3,4)' --mod 7", "2x^2 + 4x + 2"),
        ("reduce 'u + v = 3; u - v = 1' --mod 7", "u = 2"),
        ("divide x^2 'x - 1' --mod 7", "remainder 1"),
        ("recover '(1,22) (3,118) (5,121)' --mod 149", "secret = 144"),
        ("evaluate 'x^2 + 1' --mod 5", "roots: 2, 3"),
    ] {
        std::fs::write(folder.path().join("mine.txt"), answer).unwrap();
        let mut command = rsteps(&format!("{problem} --work mine.txt --format answer"));
        command.current_dir(folder.path()).assert().success().stdout("nothing is wrong\n");
    }
}

#[test]
fn a_students_text_stays_text() {
    let working = "\u{1b}[2J <b>*é*</b> \\input{x} `y` $";
    assert!(!marked(DECODE, working).contains('\u{1b}'));
    assert!(marked(&format!("{DECODE} --ascii"), working).contains(r"*\u{e9}*"));
    assert!(marked(&format!("{DECODE} --format markdown"), working).contains(r"\<b\>\*é\*"));
    assert!(!marked(&format!("{DECODE} --format latex"), working).contains(r"\input{"));
}

#[test]
fn what_cannot_be_marked_is_refused() {
    assert!(refusal(DECODE).contains("Standard input is empty"));
    assert!(refusal("decode 3,1,6 --mod 7 --errors 1 --work absent.txt").contains("can't be read"));
    assert!(refusal("decode --file - --mod 7 --errors 1 --work -").contains("both the problem and your working"));
    assert!(refusal(&format!("{DECODE} --show locator")).contains("no working to mark"));
    assert!(refusal(&format!("{DECODE} --try")).contains("--try"));
    assert!(refusal("size --length 3 --work -").contains("--work"));
    rsteps(&format!("{DECODE} --format beamer")).write_stdin("b0 = 5").assert().code(2).stdout("");
    rsteps(DECODE).write_stdin("b0 = 5\n".repeat(1001)).assert().code(2).stdout("");
}

#[cfg(unix)]
#[test]
fn with_nothing_piped_a_terminal_gets_the_sheet_and_its_lines_back() {
    let mut terminal = common::terminal::Terminal::run(DECODE, &[]);
    terminal.sees("Check my working").press("b0 = 5\r").sees("Nothing is wrong").press("\u{3}").sees("Your working:");
}
