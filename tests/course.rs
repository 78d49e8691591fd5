//! The built-in lessons against the course's own numbers, and lesson files of a TA's own.

mod common;

use common::{json, replay, rsteps, stdout};

/// Each lesson in the menu's order, with what the course says that it must show.
const COURSE: [(&str, &[&str]); 20] = [
    (
        "arithmetic",
        &["−1 ≡ 6", "3·5 = 15 ≡ 1", "5⁻¹ ≡ 3", "20⁻¹ ≡ 82", "2 has no inverse mod 8", "Roots of x² − 1: 1, 3, 5 and 7"],
    ),
    (
        "polynomials",
        &[
            "remainder 1",
            "(x − 1)(x − 2)(x − 3)",
            "Add the pieces: P(x) = 2x² + 4x + 2",
            "Read off P: P(x) = 2x² + 4x + 2",
            "The result: P(x) = x² ",
        ],
    ),
    (
        "secret",
        &[
            "first such prime is 149",
            "7x² + 20x + 144",
            "(1, 22), (2, 63), (3, 118), (4, 38), (5, 121)",
            "the secret is 144",
            "144 22 63 7x² + 20x + 144",
        ],
    ),
    ("repetition", &["3·(3 + 1) = 12", "3 + 3 = 6", "3 + 5 = 8 ≡ 1", "the message is 3, 5"]),
    (
        "erasures",
        &["6 ≡ 1", "sent 1 4 4 1 2 0", "(4, 7)", "2a₂ + 3a₁ + a₀ ≡ 4", "a₂ + 6a₁ + a₀ ≡ 0", "the message is 1, 4, 4"],
    ),
    ("apollo", &["“APO”", "“LLO”", "Δ₁, Δ₃, Δ₄", "L_OP", "APOLLO"]),
    ("sizing", &["8 packets, mod 11", "5 packets, mod 5", "15 packets, mod 257", "avoids x = 0"]),
    ("deletions", &["83·3 = 249 ≤ 256", "at 2 and 3", "the message is 12, 40, 7, 66"]),
    ("why-2k", &["changed: 3, 0, 6, 0 ", "changed: 3, 1, 6, 4 ", "4 codewords", "1 codeword", "5 − 1 − 1 = 3"]),
    (
        "brute-force",
        &[
            "guess 1: it fails",
            "guess 2: it works",
            "4p₂ + 5p₁ + p₀ ≡ 3",
            "1p₂",
            "C(20, 4) = 4845",
            "the message is 3, 0, 6",
        ],
    ),
    (
        "locator",
        &[
            "equation 2 is false",
            "(3 − 2)(2p₂ + 3p₁ + p₀) ≡ 6(3 − 2)",
            "It is (5 − 2)",
            "x³ + 6x² + 6x + 5",
            "5 equations, 5 unknowns",
            "E(x) = x² + b₁x + b₀",
        ],
    ),
    ("one-error", &["P(x) = x² + x + 1", "Q(x) = x³ + 6x² + 6x + 5", "E(x) = x − 2", "n + 2k = 5"]),
    ("gf5", &["P(x) = 4x² + x + 1", "Q(x) = 4x³ + x² + x", "R1 ↔ R2", "0 ≤ i < 5"]),
    ("petka", &["b₀ = 8", "x − 3", "Q(x) = 4x³ + x + 10", "“PEA”", "It takes 2k"]),
    ("fewer-errors", &["E(x) = x − 1", "Q(x) = 4x + 3", "4x − 4", "Row 3 says 0 = 0", "7 pairs", "6 x − 6 4x + 4 4"]),
    ("uniqueness", &["Q′E = QE′", "Q′ ÷ E′ = Q ÷ E = x² + x + 1", "P(2) = 0"]),
    ("too-many-errors", &["can't be decoded, remainder", "can't be decoded, inconsistent", "miscorrected to 3, 1, 5"]),
    (
        "curve",
        &[
            "sent 10 9 10 2 7 3 1 1",
            "received 10 ✗3 10 2 7 ✗9 1 1",
            "at packets 2 and 6",
            "N = EP",
            "(Y − P(X))E(X) = 0",
        ],
    ),
    ("bytes", &["mod 257", "GF(256)", "72 + 105 = 33", "the message is 72, 105 = “Hi”", "QR codes"]),
    ("review", &["Answer: 8 ", "Answer: 10 ", "Answer: 2x + 3", "Answer: 5, 0"]),
];

#[test]
fn the_list_has_the_course_in_order() {
    let list = stdout("list");
    let ids = list.lines().filter(|line| line.starts_with("  ")).filter_map(|line| line.split_whitespace().next());
    assert!(ids.take(20).eq(COURSE.map(|(id, _)| id)), "{list}");
}

#[test]
fn each_lesson_shows_the_courses_numbers() {
    for (id, expected) in COURSE {
        let text = stdout(&format!("open {id}")).split_whitespace().collect::<Vec<_>>().join(" ");
        let missing: Vec<_> = expected.iter().filter(|words| !text.contains(*words)).collect();
        assert!(missing.is_empty() && !text.contains('`'), "{id} lacks {missing:?}");
        replay(&json(&format!("open {id}")));
    }
}

#[test]
fn each_lesson_passes_the_check() {
    for (id, _) in COURSE {
        assert!(
            stdout(&format!("check {}/assets/lessons/{id}.toml", env!("CARGO_MANIFEST_DIR"))).contains("no faults")
        );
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
        (format!("{HEAD}{DECODE}until = \"pivot 2\""), "cuts a row reduction"),
        (format!("{HEAD}{DECODE}show = \"family\""), "my.toml:8: This picture needs"),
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
