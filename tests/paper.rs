//! Printed formats. The tests that need pdflatex and pdftotext are run with `cargo test -- --ignored`.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{json, refusal, rsteps, stdout};

const TITLE: &str = "50% of $x_1 & #2 for Zoë Łukasz--Núñez, Nguyễn Phượng Hải Ștefan 語";
const ALPHABET: &str = "$%&#_{}~^\\é";

/// A lesson that is awkward wherever a user's text can go.
fn awkward_lesson(folder: &Path) -> String {
    let path = folder.join("awkward.toml");
    let parts = format!(
        "[[part]]\nchapter = '{TITLE}'\ntext = '[a] *b* <c> x² ≡ Δ₁ 語 `x^2^3 % y`'\n[[part]]\ncommand = 'send'\ninput = '$%é'\nalphabet = '{ALPHABET}'\ncorrupt = '2=9'\n"
    );
    fs::write(&path, format!("version = 1\ntitle = '{TITLE}'\n{parts}")).unwrap();
    format!("open '{}'", path.display())
}

#[test]
fn markdown_has_math_and_leaves_a_users_text_as_text() {
    let course = stdout("open one-error --format markdown");
    assert!(
        course.contains("$R_{3} \\leftarrow R_{3} - 6\\cdot R_{1}$")
            && course.contains("\\boxed{1} & 1 & 1 & 1 & 3 & 3"),
        "{course}"
    );
    assert!(!course.contains(" _{"), "an underscore after a space would start emphasis");
    let folder = tempfile::tempdir().unwrap();
    let awkward = stdout(&format!("{} --format markdown", awkward_lesson(folder.path())));
    assert!(awkward.starts_with("# 50% of <span>\\$</span>x\\_1 \\& \\#2 for Zoë"), "{awkward}");
    assert!(awkward.contains("\\[a\\] \\*b\\* \\<c\\>"));
}

#[test]
fn a_handout_groups_a_columns_eliminations_and_slides_do_not() {
    let count = |format: &str, what: &str| stdout(&format!("open one-error --format {format}")).matches(what).count();
    // The first matrix, five columns on the way down but for the last, which is scaled, and four on the way up.
    assert!((9..=11).contains(&count("latex", "\\left[")));
    assert_eq!(count("beamer", "\\begin{frame}"), json("open one-error")["steps"].as_array().unwrap().len());
    assert!(!stdout("open gf5 --format latex --body").contains("\\begin{document}"));
}

#[test]
fn a_matrix_too_wide_for_a_page_is_refused_with_the_reason() {
    assert!(refusal("send 1,2,3 --errors 40 --format latex").contains("no page could hold"));
}

#[test]
fn output_is_not_overwritten_without_force() {
    let folder = tempfile::tempdir().unwrap();
    let run = |line: &str| rsteps(line).current_dir(folder.path()).assert();
    let contents = || fs::read_to_string(folder.path().join("a.md")).unwrap();
    run("open gf5 --output a.md").success().stdout("").stderr("");
    run("open petka --output a.md").code(2);
    run("send 1,2,3 --errors 40 --format latex --output a.md --force").code(2);
    assert!(contents().starts_with("# A small field"));
    run("open petka --output a.md --force").success();
    assert!(contents().starts_with("# A word puzzle"));
    run("open petka --output a.pdf").code(2);
    run("open petka --output nowhere/a.md").code(1);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_worksheet_and_its_solutions_have_the_same_problems_and_their_commands_run() {
    let (blank, solved) =
        (json("worksheet mixed --count 16 --seed 3"), json("worksheet mixed --count 16 --seed 3 --solutions"));
    assert_eq!(blank["problems"].as_array().unwrap().len(), 16);
    for (blank, solved) in blank["problems"].as_array().unwrap().iter().zip(solved["problems"].as_array().unwrap()) {
        assert!(blank["statement"] == solved["statement"] && blank["result"].is_null());
        let stepped = json(blank["command"].as_str().unwrap().strip_prefix("rsteps ").unwrap());
        let steps = solved["steps"].as_array().unwrap();
        assert_eq!(stepped["steps"].as_array().unwrap()[..steps.len()], steps[..]);
    }
    assert!(refusal("worksheet decode --count 1001").contains("1000"));
}

#[test]
fn ascii_is_all_that_comes_out_when_asked_for_or_when_the_locale_needs_it() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = awkward_lesson(folder.path());
    for format in ["text", "answer", "json", "markdown", "latex", "beamer"] {
        assert!(stdout(&format!("{lesson} --ascii --format {format}")).is_ascii(), "{format}");
    }
    assert_eq!(json(&format!("{lesson} --ascii")), json(&lesson));
    assert!(
        ["--ascii list", "send --help --ascii", "completions zsh --ascii"].iter().all(|line| stdout(line).is_ascii())
    );
    assert!(refusal("send 3,−1,é --ascii").ends_with("\n  3,\\u{2212}1,\\u{e9}\n              ^^^^^^\n"));
    let in_c = rsteps("open one-error").env("LC_ALL", "C").output().unwrap().stdout;
    assert!(in_c.is_ascii() && String::from_utf8_lossy(&in_c).contains("D1(x) = 4x^2 + x + 3"));
}

/// Compiles `source`, checks that nothing runs off a page, and gives each page's text.
fn compiled(name: &str, source: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.tex"), source).unwrap();
    let run = |program, arguments: &[&str]| {
        let output = Command::new(program).args(arguments).current_dir(folder.path()).output().unwrap();
        let log = String::from_utf8_lossy(&output.stdout).into_owned();
        assert!(output.status.success(), "{name}: {}", &log[log.floor_char_boundary(log.len().saturating_sub(900))..]);
        log
    };
    let log = run("pdflatex", &["-interaction=nonstopmode", "-halt-on-error", "a.tex"]);
    let faults: Vec<_> =
        log.lines().filter(|line| line.starts_with("Overfull") || line.contains("Missing character")).collect();
    assert!(faults.is_empty(), "{name}: {faults:#?}");
    run("pdftotext", &["a.pdf", "-"]).split_terminator('\u{c}').map(String::from).collect()
}

fn printed(line: &str) -> Vec<String> {
    compiled(line, &stdout(line))
}

#[test]
#[ignore = "needs TeX"]
fn every_lessons_handout_compiles() {
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/lessons")).unwrap() {
        let id = entry.unwrap().path().file_stem().unwrap().to_string_lossy().into_owned();
        let pages = printed(&format!("open {id} --format latex")).len();
        assert!(!["one-error", "gf5", "petka"].contains(&id.as_str()) || pages <= 3, "{id} takes {pages} pages");
    }
}

#[test]
#[ignore = "needs TeX"]
fn slides_compile_with_a_page_for_each_step() {
    for id in ["one-error", "gf5", "petka", "arithmetic", "locator", "review"] {
        assert_eq!(
            printed(&format!("open {id} --format beamer")).len(),
            json(&format!("open {id}"))["steps"].as_array().unwrap().len()
        );
    }
}

#[test]
#[ignore = "needs TeX"]
fn worksheets_and_wide_problems_compile() {
    for line in ["--format latex", "--format latex --solutions", "--format beamer"] {
        assert!(
            printed(&format!("worksheet mixed --count 8 --level 3 --seed 1 {line}")).concat().contains("Problem 8")
        );
    }
    printed("send 2,3,2,8,7,5,9,5 --mod 53 --errors 7 --corrupt 11=50 --format latex");
    printed("send 4000000000,17,123456789 --mod 4294967291 --corrupt 2=5 --format latex");
}

#[test]
#[ignore = "needs TeX"]
fn plots_compile_on_slides_and_with_the_packages_that_a_body_names() {
    for problem in [
        "interpolate '(0,1) (1,96) (2,0) (30,5)' --mod 97 --show deltas",
        "share 144 --threshold 3 --shares 5 --mod 149 --coefficients 20,7 --show curve",
        "evaluate 'x^4 - 9' --mod 13 --show curve",
    ] {
        assert!(printed(&format!("{problem} --format beamer")).iter().all(|page| page.contains("over the reals")));
        let body = stdout(&format!("{problem} --body"));
        let preamble: String = body.lines().filter_map(|line| line.strip_prefix("%   ")).collect();
        compiled(problem, &format!("\\documentclass{{article}}{preamble}\\begin{{document}}\n{body}\\end{{document}}"));
    }
}

#[test]
#[ignore = "needs TeX"]
fn a_users_text_is_set_as_that_text() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = awkward_lesson(folder.path());
    let body = stdout(&format!("{lesson} --body"));
    let preamble: String = body.lines().filter_map(|line| line.strip_prefix("%   ")).collect();
    let homework = format!(
        "\\documentclass{{article}}{preamble}\\usepackage{{mathpazo}}\\begin{{document}}\n{body}{body}\\end{{document}}"
    );
    for pages in [
        printed(&format!("{lesson} --format latex")),
        printed(&format!("{lesson} --format beamer --ascii")),
        compiled("body", &homework),
    ] {
        let text = pages.concat();
        for words in ["50% of $x_1 & #2 for Zoë Łukasz--Núñez", "[a] *b* <c>", "語", "$%é"] {
            assert!(text.contains(words), "no {words} in {}", pages[0]);
        }
        // pdftotext sees a gap beside a letter that is put together from accents.
        assert!(text.replace([' ', '\n'], "").contains("NguyễnPhượngHảiȘtefan"), "{}", pages[0]);
    }
}

#[test]
fn an_outline_has_each_equation_beside_its_row_and_no_log() {
    let bare = |line: &str| line.replace(r"\hfill", "").replace(r"\;", "").replace([' ', '{', '}', '&', '$'], "");
    let in_tex = r"6a_3+2a_2+3a_1+a_0\equiv6(3-b_0)";
    for (format, third) in [("text", "62316|46a₃+2a₂+3a₁+a₀≡6(3−b₀)"), ("markdown", in_tex), ("latex", in_tex)]
    {
        let printed = common::stdout(&format!("open one-error --pace outline --format {format}"));
        assert!(printed.lines().any(|line| bare(line).contains(third)), "{printed}");
        assert!(!printed.contains('←') && !printed.contains("leftarrow") && !printed.contains(r"\gets R"), "{printed}");
    }
}
