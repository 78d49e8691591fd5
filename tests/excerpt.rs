//! Printing a part with `--from` and `--until`.

mod common;

use common::{json, refusal, stdout};

const DECODE: &str = "decode 3,1,6,0,3 --mod 7 --errors 1";

/// The steps that the headlines of printed text cover, in order.
fn steps_in(text: &str) -> Vec<usize> {
    let mut steps = Vec::new();
    for line in text.lines() {
        let Some((label, _)) = line.strip_prefix("Step").and_then(|rest| rest.split_once(". ")) else { continue };
        let numbers: Vec<usize> = label.split(' ').filter_map(|word| word.parse().ok()).collect();
        steps.extend(numbers[0]..=numbers[numbers.len() - 1]);
    }
    steps
}

/// The text with single spaces, and none of its line breaks.
fn in_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn an_excerpt_has_just_its_steps_at_every_pace() {
    let count = json(DECODE)["steps"].as_array().unwrap().len();
    for pace in ["outline", "brief", "full"] {
        for (first, last) in [(1, 7), (4, 4), (12, 13), (24, 33), (23, 60), (58, count)] {
            let text = stdout(&format!("{DECODE} --pace {pace} --from {first} --until {last}"));
            assert_eq!(steps_in(&text), Vec::from_iter(first..=last), "{pace}: {text}");
        }
    }
    assert_eq!(stdout(&format!("{DECODE} --from 1 --until end")), stdout(DECODE));
}

#[test]
fn row_three_comes_with_the_problem_the_unknowns_and_the_rows_before_it() {
    let text = in_one_line(&stdout(&format!("{DECODE} --from 'equation 3' --until row")));
    let (opening, steps) = text.split_once("Equation for x = 3").unwrap();
    for given in ["3, 1, 6, 0, 3", "mod 7", "E(x) = x + b₀", "Q(x) = a₃x³ + a₂x² + a₁x + a₀", "R2 1 4 2 1 6 | 2"]
    {
        assert!(opening.contains(given), "no {given} in {opening}");
    }
    // Q(3) = 6·E(3) is 27a₃ + 9a₂ + 3a₁ + a₀ − 6b₀ = 18.
    assert!(!opening.contains("R3 6") && steps.contains("R3 6 2 3 1 1 | 4"), "{text}");
    assert!(!text.contains("R4 1"), "{text}");
}

#[test]
fn from_inside_a_reduction_the_matrix_is_as_the_operations_before_left_it() {
    let line = "reduce '1,1,1,6; 2,3,1,4; 3,1,2,4' --mod 7 --from 'add-multiple 2' --until add-multiple";
    let text = in_one_line(&stdout(line));
    let (opening, step) = text.split_once("R3 ← R3 − 3·R1").unwrap();
    assert!(opening.contains("R2 2 3 1 | 4") && opening.contains("R2 0 1 6 | 6 R3 3 1 2 | 4"), "{opening}");
    assert!(step.contains("R3 0 5 6 | 0"), "{step}");
    for format in ["markdown", "latex", "beamer"] {
        let page = stdout(&format!("{line} --format {format}"));
        assert!(page.contains("The matrix as given") && page.contains("R_{3} - 3\\cdot R_{1}"), "{page}");
    }
}

#[test]
fn an_explanation_is_whole_where_the_excerpt_first_needs_it() {
    let explanation = "A pivot is the entry";
    for format in ["text", "markdown", "latex", "beamer"] {
        // At `brief` the second pivot is folded away, and the third is the first to be seen.
        for pace in ["full", "brief"] {
            let line = format!("{DECODE} --from 'pivot 2' --until 'pivot 3' --pace {pace} --format {format}");
            assert_eq!(in_one_line(&stdout(&line)).matches(explanation).count(), 1, "{line}");
        }
    }
}

#[test]
fn a_step_that_a_handout_leaves_to_its_pane_has_words_when_it_stands_alone() {
    let page =
        stdout("divide 'x^3 + 6x^2 + 6x + 5' 'x - 2' --mod 7 --from 'product 2' --until product --format markdown");
    assert!(page.contains("Multiply back") && page.contains("x^{2} - 2x"), "{page}");
}

#[test]
fn a_puzzles_excerpt_gives_away_nothing_that_comes_later() {
    let text = in_one_line(&stdout("open petka --from 'equation 2' --until system"));
    assert!(text.contains("P E T K A") && !text.contains("P E A") && !text.contains("4x² + x + 4"), "{text}");
}

#[test]
fn an_answer_comes_with_its_question() {
    let steps = json("open review --from 'question 2' --until answer")["steps"].clone();
    assert_eq!(steps.as_array().unwrap().len(), 2);
    let asked = steps[0]["text"].as_str().unwrap();
    let (_, last_words) = asked.split_at(asked.floor_char_boundary(asked.len() - 20));
    let text = in_one_line(&stdout("open review --from 'answer 2' --until answer"));
    assert!(text.contains(last_words), "no {last_words} in {text}");
}

#[test]
fn json_keeps_the_numbers_and_the_result() {
    let output = json(&format!("{DECODE} --from 30 --until 32 --pace outline"));
    let numbers: Vec<_> = output["steps"].as_array().unwrap().iter().map(|step| step["step"].clone()).collect();
    assert_eq!(numbers, [30, 31, 32]);
    assert_eq!(output["result"]["message"], serde_json::json!([3, 0, 6]));
}

#[test]
fn a_cut_that_makes_no_sense_is_refused_with_the_reason() {
    for (options, reason) in [
        ("--from 0", "--from: There is no step “0”"),
        ("--until 999", "Give a number from 1 to"),
        ("--from -3", "There is no step “-3”"),
        ("--from sistem", "Did you mean system?"),
        ("--until 'equation 6'", "from 1 to 5, or last"),
        ("--from 9 --until 8", "comes before step 9"),
        ("--from roots --until system", "comes before"),
        ("--from 2 --format answer", "has no steps"),
        ("--from 2 --work -", "cannot be used with"),
    ] {
        let said = refusal(&format!("{DECODE} {options}"));
        assert!(said.contains(reason), "{options}: {said}");
    }
}

#[test]
fn a_lesson_that_cuts_a_reduction_prints_the_matrix_at_both_cuts() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("cut.toml");
    let printed = |cut: &str, format: &str| {
        let part = format!("command = 'reduce'\ninput = '1,1,1,6; 2,3,1,4; 3,1,2,4'\nmod = 7\n{cut}");
        std::fs::write(&path, format!("version = 1\ntitle = 'Cut'\n[[part]]\n{part}")).unwrap();
        let page = stdout(&format!("open '{}' --format {format}", path.display()));
        page.replace(['$', '&', '|', ' '], "")
    };
    for format in ["text", "markdown", "latex"] {
        let set_up = printed("until = 'system'", format);
        assert!(set_up.contains("3124") && !set_up.contains("0166"), "{set_up}");
        // Row 3 goes from 3, 1, 2, 4 to 0, 5, 6, 0.
        let inside = printed("from = 'add-multiple 2'\nuntil = 'add-multiple 2'", format);
        assert!(
            inside.matches("0166").count() == 2
                && inside.contains("3124")
                && inside.contains("0560")
                && !inside.contains("2314"),
            "{inside}"
        );
    }
}
