//! The built-in lessons against the course's own numbers, and lesson files of a TA's own.

mod common;

use common::{json, replay, rsteps, stdout};

/// The ids in the menu's order.
const ORDER: &str = "tour arithmetic polynomials how-many secret repetition erasures apollo sizing deletions why-2k \
    brute-force locator one-error gf5 petka two-errors fewer-errors uniqueness too-many-errors curve bytes summary review";

const MOST_PRESSES: usize = 45;
const FEWEST_QUESTIONS: usize = 3;

/// A lesson never goes this many presses without a question.
const TOO_LONG_A_STRETCH: usize = 10;

/// What `tests/lessons/ID.txt` says of a lesson: a line of limits, then in quotes each thing that it must show.
struct Expected {
    id: &'static str,
    /// `presses`, `questions`, both, or `none`.
    limits: String,
    phrases: Vec<String>,
}

fn course() -> Vec<Expected> {
    let mut lessons = Vec::new();
    for id in ORDER.split_whitespace() {
        let path = format!("{}/tests/lessons/{id}.txt", env!("CARGO_MANIFEST_DIR"));
        let Ok(text) = std::fs::read_to_string(path) else { continue };
        let mut lines = text.lines();
        let limits = lines.next().unwrap().strip_prefix("limits: ").unwrap().to_string();
        assert!(["presses, questions", "presses", "questions", "none"].contains(&limits.as_str()), "{id}");
        let unquoted = |line: &str| line.strip_prefix('"').unwrap().strip_suffix('"').unwrap().to_string();
        lessons.push(Expected { id, limits, phrases: lines.map(unquoted).collect() });
    }
    lessons
}

#[test]
fn the_list_has_the_course_in_order() {
    let list = stdout("list");
    let groups = list.split("\n\n").filter(|group| group.contains("rsteps open LESSON"));
    let ids = groups.flat_map(|group| group.lines().skip(1)).filter_map(|line| line.split_whitespace().next());
    assert!(ids.eq(course().iter().map(|lesson| lesson.id)), "{list}");
}

#[test]
fn each_lesson_shows_the_courses_numbers() {
    for Expected { id, phrases, .. } in course() {
        let output = json(&format!("open {id}"));
        let mut text = stdout(&format!("open {id}")).split_whitespace().collect::<Vec<_>>().join(" ");
        for step in output["steps"].as_array().unwrap() {
            text.extend(step["misprints"].as_array().into_iter().flatten().filter_map(|note| note.as_str()));
        }
        let missing: Vec<_> = phrases.iter().filter(|words| !text.contains(*words)).collect();
        assert!(missing.is_empty() && !text.contains('`'), "{id} lacks {missing:?}");
        replay(&output);
    }
}

#[test]
fn the_tour_on_paper_has_the_packets_once_and_none_of_the_method() {
    for format in ["text", "markdown", "latex"] {
        let page = stdout(&format!("open tour --format {format}"));
        assert_eq!(page.matches("compared").count(), 1, "{page}");
        assert!(["unknowns", "P(x)", "257"].iter().all(|jargon| !page.contains(jargon)), "{page}");
    }
}

/// The presses, the questions and the longest stretch without one, from the report of `check`.
fn effort(report: &str) -> [usize; 3] {
    let words = report.lines().last().unwrap().split([' ', '.']);
    words.filter_map(|word| word.parse().ok()).collect::<Vec<_>>().try_into().unwrap()
}

#[test]
fn each_lesson_passes_the_check_and_keeps_to_its_limits() {
    for Expected { id, limits, .. } in course() {
        let report = stdout(&format!("check {id}"));
        let [presses, questions, stretch] = effort(&report);
        if limits.contains("presses") {
            assert!(presses <= MOST_PRESSES, "{report}");
        }
        if limits.contains("questions") {
            assert!(questions >= FEWEST_QUESTIONS && stretch < TOO_LONG_A_STRETCH, "{report}");
        }
    }
}

/// Runs a command on a file of these bytes, and gives the status and all that it wrote.
fn with_file(command: &str, bytes: impl AsRef<[u8]>) -> (i32, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("my.toml"), bytes).unwrap();
    let output = rsteps(&format!("{command} my.toml")).current_dir(folder.path()).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

const HEAD: &str = "version = 1\ntitle = \"Café\"\n[[part]]\n";
const DECODE: &str = "command = \"decode\"\ninput = \"3, 1, 6, 0, 3\"\nmod = 7\nerrors = 1\n";

#[test]
fn a_file_opens_however_it_was_saved() {
    let text = format!("{HEAD}{DECODE}");
    let windows = text.replace('\n', "\r\n");
    let utf16 = |mark: &str| format!("{mark}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let expected = with_file("open", &text);
    assert!(expected.1.starts_with("Café") && expected.1.contains("the message is 3, 0, 6"));
    for bytes in [
        format!("\u{feff}{windows}").into_bytes(),
        utf16("\u{feff}"),
        utf16(""),
        windows.chars().map(|c| c as u8).collect(),
    ] {
        assert_eq!(with_file("open", bytes), expected);
    }
}

#[test]
fn faults_come_with_their_line_and_a_caret() {
    let long = "word ".repeat(400);
    let cases = [
        (format!("{HEAD}{DECODE}erors = 1"), "my.toml:8: “erors” is not a key of decode. Did you mean errors?"),
        (
            format!("{HEAD}{}", DECODE.replace("6,", "6.5,")),
            "input = \"3, 1, 6.5, 0, 3\"\n                         ^^^",
        ),
        (format!("{HEAD}{}", DECODE.replace("decode", "decod")), "Did you mean decode?"),
        (format!("{HEAD}text = “curly”"), "straight quotes"),
        (
            format!("{HEAD}{DECODE}[[part.remark]]\nat = \"root\"\ntext = \"a\""),
            "my.toml:9: This problem has no step “root”. Did you mean roots?",
        ),
        (format!("{HEAD}{DECODE}until = \"system\"\nask = \"roots\""), "“roots” is not shown"),
        (format!("{HEAD}{DECODE}ask = \"system\""), "my.toml:8: There is no ready question"),
        (format!("{HEAD}{DECODE}open = \"roots to system\""), "comes before the first"),
        (format!("{HEAD}{DECODE}[[part.question]]\nat = \"problem\""), "nothing is on show before"),
        (format!("{HEAD}text = \"a\"\ntable = [[1, 2], [3]]"), "row 2 hasn't"),
        (format!("{HEAD}text = \"a\"\ntable = [1, 2]"), "a list of rows"),
        (format!("{HEAD}text = \"a\"\nreveal = 2"), "true or false"),
        (format!("{HEAD}question = \"a\"\nchoices = [1, 2, 3]\nanswer = \"c, a\""), "every letter once"),
        (format!("{HEAD}{DECODE}show = \"family\""), "my.toml:8: This figure needs"),
        (format!("{HEAD}txt = \"a\"\n[[part]]\nquestion = \"b\""), "my.toml:5: A question needs answer"),
        (format!("{HEAD}text = \"{long}\""), "my.toml:3: At 80 × 24 this part takes"),
        (
            format!("{HEAD}{DECODE}[[part.remark]]\nat = \"roots\"\ntext = \"{long}\""),
            "my.toml:10: At 80 × 24 this remark",
        ),
        (format!("{HEAD}text = \"a\"\n{}", "[[part]]\ntext = \"a\"\n".repeat(200)), "200 parts"),
        (format!("{HEAD}{DECODE}{}", "[[part.remark]]\nat = \"end\"\ntext = \"a\"\n".repeat(201)), "200 remarks"),
        (HEAD.replace('1', "2") + "new = 1", "A newer rsteps"),
        (String::new(), "version = 1"),
    ];
    for (file, expected) in cases {
        let (status, report) = with_file("check", &file);
        assert!(status == 2 && report.contains(expected) && report.contains('^'), "{report}");
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let escape = "\\u001b[2J\\u009b\\u0007";
    let words = format!(
        "version = 1\ntitle = \"{escape}\"\n[[part]]\nchapter = \"{escape}\"\ntext = \"{escape} `{escape}`\"\n"
    );
    for file in [words, format!("{HEAD}\"{escape}\" = 1"), format!("{HEAD}text = \x1b[2J")] {
        for command in ["open", "open --format json", "check"] {
            let output = with_file(command, &file).1;
            assert!(!output.contains(|c: char| c.is_control() && c != '\n'), "{output:?}");
        }
    }
}

#[test]
fn a_lead_in_comes_before_the_explanation_and_a_remark_after_it() {
    let file = format!(
        "{HEAD}{DECODE}[[part.remark]]\nat = 'locator'\ntext = 'Afterword.'\n\
         [[part.lead-in]]\nat = 'locator'\ntext = 'Foreword.'"
    );
    for format in ["text", "markdown", "latex", "beamer", "json"] {
        let (status, page) = with_file(&format!("open --format {format}"), &file);
        let places = ["Foreword.", "We want", "Afterword."].map(|words| page.rfind(words).unwrap());
        assert!(status == 0 && places.is_sorted() && page.matches("Foreword.").count() == 1, "{page}");
    }
}

#[test]
fn paper_has_questions_and_tables_but_no_misprints() {
    let file = format!(
        "{HEAD}{DECODE}until = 'system'\n[[part.question]]\nat = 'row 2'\nquestion = 'Guess it.'\nanswer = 'Zebra'\n\
         [[part.misprint]]\nat = 'row 1'\ntext = 'A typo.'\n\
         [[part]]\ntext = 'Claim.'\nreveal = true\ntable = [['Head'], ['Cell']]\nlines = 'Done.'"
    );
    for (format, claims) in [("text", 1), ("markdown", 1), ("latex", 1), ("beamer", 3)] {
        let (status, page) = with_file(&format!("open --format {format}"), &file);
        let places = ["Guess it.", "Zebra"].map(|words| page.find(words).unwrap());
        assert!(status == 0 && places.is_sorted() && !page.contains("typo"), "{page}");
        assert!(page.contains("Cell") && page.matches("Done.").count() == 1, "{page}");
        assert!(page.rfind("Claim.").unwrap() < page.rfind("Cell").unwrap(), "{page}");
        assert_eq!(page.matches("Claim.").count(), claims, "{format}");
    }
}
