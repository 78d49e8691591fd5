//! Worksheets as a TA sets them: no repeats, a chosen shape, and nothing that gives the answers away.

mod common;

use common::{json, refusal, rsteps, stdout};
use itertools::Itertools;
use serde_json::Value;

fn problems(options: &str) -> Vec<Value> {
    json(&format!("worksheet {options}"))["problems"].as_array().unwrap().clone()
}

fn text<'a>(problem: &'a Value, key: &str) -> &'a str {
    problem[key].as_str().unwrap()
}

#[test]
fn no_problem_comes_twice() {
    for topic in ["inverse", "interpolate", "erasures", "decode", "secret", "counting", "facts"] {
        let problems = problems(&format!("{topic} --count 120 --seed 1"));
        assert_eq!(problems.iter().map(|problem| text(problem, "statement")).unique().count(), 120, "{topic}");
    }
}

#[test]
fn a_long_sheet_has_many_messages() {
    let key = stdout("worksheet decode --level 2 --count 200 --seed 1 --format answer");
    // Mod 7 there are only 49 messages of two symbols.
    assert!(key.lines().map(|line| line.split(' ').nth(1)).unique().count() > 150);
}

#[test]
fn a_widened_question_has_a_command_that_sets_it() {
    let problems = problems("counting --count 60 --seed 1");
    let widened = problems.iter().rfind(|problem| text(problem, "command").contains("--wider")).unwrap();
    let round = json(text(widened, "command").strip_prefix("rsteps ").unwrap());
    assert!(round["steps"][0].to_string().contains(text(widened, "statement")));
}

#[test]
fn problems_have_the_shape_that_was_chosen() {
    let options = "decode --level 3 --count 12 --seed 2 --mod 13 --length 3 --errors 2 --start 0 --locator-sign minus";
    for problem in problems(&format!("{options} --solutions")) {
        let statement = text(&problem, "statement");
        assert!(statement.contains("3 symbols is sent mod 13") && statement.contains("x = 0, 1, 2, 3, 4, 5, 6,"));
        assert!(statement.contains("E(x) = x² − b₁x − b₀"));
        assert!(text(&problem, "command").contains("--locator-sign minus"));

        // A quadratic's third differences are 0, which extends the message to the codeword.
        let mut sent: Vec<i64> = serde_json::from_value(problem["result"]["message"].clone()).unwrap();
        for x in 3..7 {
            sent.push((3 * sent[x - 1] - 3 * sent[x - 2] + sent[x - 3]).rem_euclid(13));
        }
        let received = statement.split("Received: ").nth(1).unwrap().split(", ");
        assert_eq!(received.zip_eq(sent).filter(|(arrived, sent)| *arrived != sent.to_string()).count(), 2);
    }
}

#[test]
fn a_small_field_gives_all_that_it_has_and_then_says_so() {
    assert_eq!(problems("inverse --mod 101 --count 99 --seed 1").len(), 99);
    assert!(refusal("worksheet inverse --mod 7 --count 6").contains("only 5"));
    assert_eq!(problems("mixed --mod 7 --count 80 --seed 1").len(), 80);
}

#[test]
fn a_shape_that_cannot_be_had_is_refused_with_its_cause() {
    for (options, cause) in [
        ("decode --mod 7 --length 4 --errors 2", "takes 8 packets"),
        ("decode --mod 9", "not prime"),
        ("decode --errors 0", "erasures"),
        ("decode --mod 7 --start 7", "no x = 7"),
        ("decode --length 60", "40 at most"),
        ("secret --start 0", "secret itself"),
        ("secret --mod 5 --length 5", "only 4"),
        ("erasures --locator-sign minus", "no error locator"),
        ("divide --errors 1", "--errors means nothing for divide"),
        ("counting --mod 7", "means nothing for counting"),
        ("inverse --mod 2", "above 2"),
        ("mixed --mod 3", "only 3"),
    ] {
        let said = refusal(&format!("worksheet {options}"));
        assert!(said.contains(cause), "{options}: {said}");
    }
}

#[test]
fn without_commands_nothing_leads_to_the_answers() {
    for format in ["text", "markdown", "latex", "beamer", "json"] {
        for solutions in ["", "--solutions"] {
            let options = format!("--count 8 --seed 987654 --no-commands --format {format} {solutions}");
            let sheet = stdout(&format!("worksheet mixed {options}"));
            assert!(["987654", "seed", "rsteps "].iter().all(|word| !sheet.contains(word)), "{options}");
        }
    }
}

#[test]
fn a_seed_that_is_not_printed_is_told_to_the_one_who_sets_the_sheet() {
    let first = rsteps("worksheet decode --no-commands").output().unwrap();
    let told = String::from_utf8(first.stderr).unwrap();
    let seed = told.split("--seed ").nth(1).unwrap().trim_end_matches(['.', '\n']);
    assert_eq!(stdout(&format!("worksheet decode --no-commands --seed {seed}")).as_bytes(), first.stdout);
}
