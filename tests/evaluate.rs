//! The command `evaluate`, with its output going to a pipe.

mod common;

use common::{json, refusal, stdout};
use itertools::Itertools;
use serde_json::json;

/// Asserts that the working holds each of `phrases`, wherever its lines break.
#[track_caller]
fn says(arguments: &str, phrases: &[&str]) {
    let text = stdout(&format!("evaluate {arguments}"));
    let words = text.split_whitespace().join(" ");
    for phrase in phrases {
        assert!(words.contains(phrase), "no “{phrase}” in\n{text}");
    }
}

#[test]
fn the_result_has_the_polynomial_its_values_and_its_roots() {
    assert_eq!(
        json("evaluate 'x^2 + x + 1' --mod 7")["result"],
        json!({
            "P": [1, 1, 1],
            "values": [[0, 1], [1, 3], [2, 0], [3, 6], [4, 0], [5, 3], [6, 1]],
            "roots": [2, 4],
            "factors": [2, 4],
            "cofactor": [1],
        })
    );
    assert_eq!(json("evaluate x^5 --mod 5")["result"]["R"], json!([0, 1]));
    assert_eq!(
        stdout("evaluate '(x - 2)(x - 5)' --mod 11 --points 1,2,3 --format answer"),
        "x^2 + 4x + 10\n(1,4),(2,0),(3,9)\nroots among these: 2\n"
    );
}

#[test]
fn multiplying_out_shows_its_arithmetic() {
    says("'(x - 2)(x - 5)' --mod 11", &["= x(x − 5) − 2(x − 5) = x² − 5x − 2x + 10 = x² − 7x + 10 ≡ x² + 4x + 10"]);
    says("'(x + 1)^2 - (x^2 + 1)' --mod 7", &["= x² + 2x + 1 − x² − 1 = 2x", "The x² terms cancel."]);
    says("'3*5x' --mod 7", &["P(x) = x", "numbers were worked out mod 7"]);
    says("'(x + 2)(x - 3)' --field 8", &["(x + 2)(x + 3) = x² + x + 6"]);
}

#[test]
fn the_ending_says_what_is_left() {
    says("'3(x - 1)^2' --mod 7", &["a repeated root", "P(x) ≡ 3(x − 1)². Each factor", "no other root"]);
    says("'x^3 + x' --mod 7", &["What is left, x² + 1, is not 0 at any x mod 7", "can't be split"]);
    says("'(x^2 + 1)^2' --mod 7", &["The result: no root", "Roots can't tell"]);
    says("'(x - 2)(x - 5)' --mod 11 --points 2", &["is 0 at x = 5, which we did not try"]);
    says("'x^2 - 1' --mod 65537 --points 0", &["may have up to 2 roots"]);
    says("'x - x' --mod 3", &["Everything cancels.", "This is the zero polynomial."]);
    says("4 --mod 5", &["P is the constant 4"]);
    says("'x^5 - x' --mod 5", &["R(x) = 0", "although it is not the zero polynomial"]);
}

#[test]
fn a_folded_run_has_words_of_its_own() {
    let problem = "'(x - 2)^2(x + 1)' --mod 5";
    let values = "The values: 4, 2, 0, 4, 0";
    says(&format!("{problem} --pace brief"), &["Square:", values, "The root 2 is repeated", "comes out 2 times"]);
    says(
        &format!("{problem} --pace outline"),
        &["Multiply out: P(x) ≡ x³ + 2x² + 4", values, "The roots 2 and 4 each"],
    );
}

#[test]
fn too_much_is_refused_with_the_way_out() {
    assert_eq!(json("evaluate x --field 512")["result"]["values"][511], json!([511, 511]));
    assert!(refusal("evaluate x --mod 521").contains("--points"));
    assert!(refusal("evaluate x --mod 7 --points 1,8").contains("x = 8 is the same point as x = 1"));
    assert!(refusal(&format!("evaluate {} --mod 7", "(x+1)".repeat(129))).contains("128 at most"));
    assert!(refusal(&format!("evaluate {}1 --mod 7", "x+".repeat(1024))).contains("1024 at most"));
}

#[test]
fn a_lesson_file_can_evaluate() {
    let folder = tempfile::tempdir().unwrap();
    let lesson =
        "version = 1\ntitle = 'Roots'\n[[part]]\ncommand = 'evaluate'\ninput = 'x(x + 1)'\nmod = 5\npoints = [4, 1]\n";
    std::fs::write(folder.path().join("roots.toml"), lesson).unwrap();
    let mut run = common::rsteps("open roots.toml --format answer");
    run.current_dir(folder.path()).assert().success().stdout("x^2 + x\n(4,0),(1,2)\nroots among these: 4\n");
}
