//! Which arguments are the input, and what is said of those that are wrong.

mod common;

use common::{json, refusal, rsteps, stdout};
use serde_json::json;

#[test]
fn a_list_goes_on_after_a_comma_and_a_space() {
    for line in ["1,4,4 --lose 2, 4", "--lose 2, 4 1,4,4", "1 4 4 --lose 2 , 4", "--lose 2,4, 1,4,4"] {
        let result = &json(&format!("send --erasures 3 {line}"))["result"];
        assert_eq!(result["message"], json!([1, 4, 4]), "{line}");
        assert_eq!(result["received"], json!([1, null, 4, null, 2, 0]), "{line}");
    }
    let shares = stdout("share 144 --threshold 3 --shares 3 --coefficients 20, 7 --mod 149 --format answer");
    assert_eq!(shares, "(1,22),(2,63),(3,118)\n");
}

#[test]
fn a_stray_argument_never_joins_the_input() {
    for (line, stray) in [
        ("send 1,4,4 --erasures 3 --lose 2 4", "4"),
        ("send --erasures 3 --lose 2 4 1,4,4", "4"),
        ("send --text --corrupt 1=0 2=0 Hello", "2=0"),
        ("send 1,4,4 --mod 1 1", "1"),
        ("send Hello --text true", "true"),
        ("send Hello --text -z x", "-z"),
        ("send --text Hello -e 2", "-e"),
        ("send --text Hello –errors 2", "–errors"),
        ("send 3,0,6 -mod 7", "-mod"),
        ("send Hello --text --output my notes.md", "notes.md"),
        ("divide x^2 -q --mod 7", "-q"),
    ] {
        assert!(refusal(line).starts_with(&format!("rsteps: “{stray}” ")), "{line}");
    }
}

#[test]
fn an_input_may_be_several_words_and_may_start_with_a_dash() {
    for (line, answer) in [
        ("send 3 0 6 --mod 7", "3,0,6"),
        ("send --lose 2 3 0 6 mod 7", "3,0,6"),
        ("send --lose 2 3, 0, 6", "3,0,6"),
        ("decode -4 1 -1 0 3 --errors 1 mod 7", "3,0,6"),
        ("divide -x --mod 7 x", "6"),
        ("divide x^2 -x --mod 7", "6x"),
        ("send Hello there --text", "Hello there"),
        ("send -okay --text", "-okay"),
        ("send --text a - b", "a - b"),
        ("send --text ls -- -l", "ls -l"),
        (r"send --text '\u{e9}'", r"\u{e9}"),
        (r"send --text '\u{e9}' --escaped", "é"),
    ] {
        let (command, rest) = line.split_once(' ').unwrap();
        assert_eq!(stdout(&format!("{command} --format answer {rest}")), format!("{answer}\n"), "{line}");
    }
}

#[test]
fn only_what_is_near_is_suggested() {
    for line in ["open zzzzzzzz", "send 1 --method zzzzzzzz", "send 1 --starlight 2", "describe"] {
        let refusal = refusal(line);
        assert!(!refusal.contains("Did you mean") && !refusal.contains("similar"), "{refusal}");
    }
    assert!(refusal("decod").contains("similar subcommand exists: 'decode'"));
}

#[test]
fn completion_scripts_are_ascii_and_know_the_lessons() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = stdout(&format!("completions {shell}"));
        assert!(script.is_ascii() && script.contains("petka"), "{shell}");
    }
    assert!(stdout("completions zsh").contains("review)\" files:file:_files"));
    assert!(stdout("completions powershell").contains("'rsteps;send;--method' = 'welch', "));
}

#[cfg(unix)]
#[test]
fn bash_completes_an_options_value() {
    for (words, offered) in [("send --method ho", "homogeneous"), ("send --format = ma", "markdown")] {
        let ask = format!(
            "COMP_WORDS=(rsteps {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
            _rsteps rsteps ${{COMP_WORDS[COMP_CWORD]}} ${{COMP_WORDS[COMP_CWORD - 1]}}; echo ${{COMPREPLY[*]}}"
        );
        let script = stdout("completions bash") + &ask;
        assert_cmd::Command::new("bash").write_stdin(script).assert().stdout(format!("{offered}\n"));
    }
}

#[test]
fn a_lessons_slips_are_read_as_meant_and_reported_by_check() {
    let folder = tempfile::tempdir().unwrap();
    let start = "version = 1\ntitle =\u{a0}\"3 − 1\"\n[[part]]\ntext = \"Is \\frac{1}{2} \\times 2 ";
    std::fs::write(folder.path().join("my.toml"), [start.as_bytes(), b"caf\xe9?\"\n"].concat()).unwrap();
    let opened = rsteps("open my.toml").current_dir(&folder).assert().success();
    let text = String::from_utf8_lossy(&opened.get_output().stdout);
    assert!(text.contains("3 − 1") && text.contains(r"Is \frac{1}{2} \times 2 café?"), "{text}");

    let checked = rsteps("check my.toml").current_dir(&folder).assert().code(2);
    let report = String::from_utf8_lossy(&checked.get_output().stderr);
    for fault in ["my.toml:2: This is a no-break space", r"“\frac” is a slip", "my.toml:4: The file is UTF-8, but"]
    {
        assert!(report.contains(fault), "{report}");
    }
}

#[test]
fn ascii_changes_how_data_looks_and_never_what_it_is() {
    assert_eq!(stdout("send Hé --text --ascii --format answer"), "H\\u{e9}\n");
    let working = stdout("send Hé --text --ascii");
    assert!(working.contains(r#""H\u{e9}""#) && !working.contains("\"He\""), "{working}");
    let working = stdout("send éa --alphabet aeé --ascii");
    assert!(working.contains(r#"e 1, "\u{e9}" 2"#) && !working.contains("\"ea\""), "{working}");

    assert!(working.lines().any(|line| line.split_whitespace().take(2).eq([r"\u{e9}", "a"])), "{working}");

    let refusal = refusal("send a --alphabet éaé --ascii");
    assert!(refusal.starts_with(r#"rsteps: "\u{e9}" comes twice"#), "{refusal}");
    assert!(refusal.ends_with("  --alphabet \\u{e9}a\\u{e9}\n                    ^^^^^^\n"), "{refusal}");
}

#[test]
fn an_answer_that_no_line_can_hold_is_given_in_numbers() {
    assert_eq!(stdout("send 'a\nb' --text --format answer"), "97,10,98\n");
}

#[test]
fn a_number_that_is_refused_is_told_what_would_do() {
    assert!(common::refusal("worksheet --count 1001").contains("'--count <N>': give a number from 1 to 1000\n"));
    assert!(common::refusal("practice --seed x").contains("'--seed <N>': give a whole number, 0 or more\n"));
}
