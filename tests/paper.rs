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

/// A message that goes out as so many packets, each of which is a row of the matrix.
fn sending(packets: usize) -> String {
    let message = if packets % 2 == 1 { "1,2,3" } else { "1,2,3,4" };
    format!("send {message} --errors {} --corrupt 2=9", (packets - 3) / 2)
}

#[test]
fn a_matrix_is_refused_only_past_the_limit_in_the_docs() {
    let docs = include_str!("../docs/commands.md");
    assert!(docs.contains("110 rows or unknowns in `latex`, and 40 in `beamer`"));
    for (format, most) in [("latex", 110), ("beamer", 40)] {
        let options = format!("--format {format} --from system --until system");
        stdout(&format!("{} {options}", sending(most)));
        assert!(refusal(&format!("{} {options}", sending(most + 1))).contains(&format!("at most {most} rows")));
    }
}

#[test]
fn a_broken_table_loses_no_entry() {
    // With one symbol every packet is that symbol, and the table's x run from 1 to 300.
    for format in ["latex", "beamer"] {
        let source = stdout(&format!("send 7 --erasures 299 --mod 307 --from end --format {format}"));
        let (_, last_step) = source.split_once("The result").unwrap();
        let heads =
            if format == "latex" { &source[..] } else { last_step }.lines().filter(|line| line.starts_with("{}x &"));
        let xs: Vec<usize> = heads.flat_map(|line| line.split(' ').filter_map(|word| word.parse().ok())).collect();
        assert_eq!(xs, Vec::from_iter(1..=300), "{format}");
    }
}

#[test]
fn brief_on_paper_gives_every_row_operation_and_a_run_its_range_of_steps() {
    let operations = |options: &str| stdout(&format!("open one-error {options}")).matches(r"\leftarrow R_").count();
    let steps = json("open one-error")["steps"].clone();
    let subtractions = steps.as_array().unwrap().iter().filter(|step| step["kind"] == "add-multiple").count();
    for format in ["markdown", "latex", "beamer"] {
        assert_eq!(operations(&format!("--pace brief --format {format}")), subtractions, "{format}");
    }
    // After the problem and the plan, a Δ takes five steps.
    let line = "interpolate '(1,1) (2,4) (3,4)' --mod 7 --pace brief --format";
    for (format, label) in [("markdown", "**Steps 3 to 7.**"), ("latex", "{3--7}"), ("beamer", "steps 3 to 7 / ")] {
        assert!(stdout(&format!("{line} {format}")).contains(label), "{format}");
    }
}

#[test]
fn a_slide_has_the_channels_plot_with_its_legend_and_marks_only_what_stands_out() {
    let deck = stdout("send 3,0,6 --mod 7 --errors 1 --corrupt 2=1 --pace outline --format beamer");
    let slide = |title: &str| deck.split("\\begin{frame}").find(|slide| slide.contains(title)).unwrap();
    let arrival = slide("What arrives");
    assert!(arrival.contains("tikzpicture") && arrival.contains("changed};") && arrival.contains("as sent};"));
    // Four packets arrive as they were sent, and the legend has a fifth disc.
    assert_eq!(arrival.lines().filter(|line| line.starts_with("\\fill") && line.contains("2.6pt")).count(), 5);
    assert!(arrival.contains("\\rsNew") && !slide("An equation for each packet").contains("\\rsNew"));
}

#[test]
fn output_is_not_overwritten_without_force() {
    let folder = tempfile::tempdir().unwrap();
    let run = |line: &str| rsteps(line).current_dir(folder.path()).assert();
    let contents = || fs::read_to_string(folder.path().join("a.md")).unwrap();
    run("open gf5 --output a.md").success().stdout("").stderr("");
    run("open petka --output a.md").code(2);
    run("send 1,2,3 --errors 60 --format latex --output a.md --force").code(2);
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
    compiled_as(name, source, &[])
}

/// The same, with `options` for pdftotext.
fn compiled_as(name: &str, source: &str, options: &[&str]) -> Vec<String> {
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
    run("pdftotext", &[options, &["a.pdf", "-"]].concat()).split_terminator('\u{c}').map(String::from).collect()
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
fn a_proofs_long_sentence_takes_more_than_one_line() {
    for format in ["latex", "beamer"] {
        let pages = compiled_as(format, &stdout(&format!("open polynomials --format {format}")), &["-layout"]);
        let start = pages.iter().flat_map(|page| page.lines()).find(|line| line.contains("Go on with")).unwrap();
        assert!(!start.contains("has no more"), "{start}");
    }
}

#[test]
#[ignore = "needs TeX"]
fn slides_compile_with_a_page_for_each_step_and_question() {
    for id in ["one-error", "gf5", "petka", "arithmetic", "locator", "review"] {
        let output = json(&format!("open {id}"));
        let steps = output["steps"].as_array().unwrap();
        let questions = steps.iter().filter(|step| step["question"].is_object()).count();
        assert_eq!(printed(&format!("open {id} --format beamer --pace full")).len(), steps.len() + questions, "{id}");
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
fn long_tables_compile() {
    let points = (1..=40).map(|x| format!("({x},{})", x * x * x % 37)).collect::<Vec<_>>().join(" ");
    for problem in
        [sending(22), format!("interpolate '{points}' --mod 41"), "divide 'x^60 + 1' 'x^9 + 3x + 1' --mod 7".into()]
    {
        printed(&format!("{problem} --format latex"));
        printed(&format!("{problem} --format beamer --pace outline"));
    }
    printed(&format!("{} --format beamer --from 'scale last' --until 'add-multiple last' --pace brief", sending(22)));
    printed(&format!("{} --format beamer --from reduced --until 'subtract 2'", sending(40)));
    printed(&format!("{} --format latex --from reduced", sending(110)));
    printed("send 1,2,3 --erasures 509 --format latex");
    // Its table of Δ's is too wide for a slide, and at first has only one column that shows anything.
    printed("send 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18 --mod 29 --format beamer --until 3");
}

/// A document of `class` with the packages that `body` asks for, in which `{}` in `content` stands for the body.
fn pasted(class: &str, content: &str, body: &str) -> String {
    let preamble: String = body.lines().filter_map(|line| line.strip_prefix("%   ")).collect();
    let content = content.replace("{}", &format!("\n{body}"));
    format!("\\documentclass{class}{preamble}\\begin{{document}}{content}\\end{{document}}")
}

/// Where each word of a compiled document begins, in points from the left of its page.
fn left_edges(source: &str) -> Vec<(String, f32)> {
    let words = compiled_as("body", source, &["-bbox"]).concat();
    let word = |line: &str| {
        let left = line.split_once("xMin=\"")?.1.split_once('"')?.0.parse().ok()?;
        Some((line.split_once('>')?.1.strip_suffix("</word>")?.to_string(), left))
    };
    words.lines().filter_map(word).collect()
}

#[test]
#[ignore = "needs TeX"]
fn a_body_goes_twice_into_each_class_and_keeps_within_its_margin() {
    let proof = r"\section{One}{} \noindent Margin \begin{proof}{}\end{proof}";
    let solution =
        r"\noindent Margin {} \begin{questions}\question Decode. \begin{solution}{}\end{solution}\end{questions}";
    let in_part = r"\begin{questions}\question\begin{parts}\part\begin{solution}\par\noindent Margin {}{}\end{solution}\end{parts}\end{questions}";
    let homes = [
        (r"{article}\usepackage{amsthm}", proof),
        ("{amsart}", proof),
        // Where exam splits its frame between pages, a last line of plain text may dip into the frame's padding.
        (r"[answers]{exam}\vfuzz=2pt ", solution),
        (r"[answers,12pt]{exam}\vfuzz=2pt ", in_part),
    ];
    for options in ["", "--pace brief --from 'equation 3'"] {
        let body = stdout(&format!("send 3,0,6 --mod 7 --errors 1 --corrupt 2=1 --body {options}"));
        for (class, content) in homes {
            let words = left_edges(&pasted(class, content, &body));
            assert_eq!(words.iter().filter(|(word, _)| word == "Row-reduce").count(), 2, "{class}");
            let (_, margin) = words.iter().find(|(word, _)| word == "Margin").unwrap();
            let outside: Vec<_> =
                words.iter().filter(|(word, left)| *left < margin - 1.0 && word.contains(['–', '9'])).collect();
            assert!(outside.is_empty(), "{class}: {outside:?}");
        }
    }
}

#[test]
#[ignore = "needs TeX"]
fn a_few_lines_too_many_do_not_get_a_page_of_their_own() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lines.toml");
    // A page holds about 45 of these paragraphs.
    for (count, pages) in [(40, 1), (48, 1), (70, 2), (96, 2)] {
        let parts: String = (1..=count).map(|number| format!("[[part]]\ntext = 'Line {number}.'\n")).collect();
        fs::write(&path, format!("version = 1\ntitle = 'Lines'\n{parts}")).unwrap();
        let printed = printed(&format!("open '{}' --format latex", path.display()));
        assert_eq!(printed.len(), pages, "{count} lines");
        assert_eq!(printed.concat().matches("Line ").count(), count);
    }
}

#[test]
#[ignore = "needs TeX"]
fn a_users_text_is_set_as_that_text() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = awkward_lesson(folder.path());
    let body = stdout(&format!("{lesson} --body"));
    let homework = pasted(r"{article}\usepackage{mathpazo}", "{}{}", &body);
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
