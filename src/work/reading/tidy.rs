//! Taking off a line what is only layout: its number, its LaTeX and its comment.

/// Commands and signs that only lay a formula out, each with what stands in its place.
const LAYOUT: [(&str, &str); 24] = [
    ("\\\\", " ; "),
    ("\\[", " "),
    ("\\]", " "),
    ("\\(", " "),
    ("\\)", " "),
    ("\\left(", "("),
    ("\\right)", ")"),
    ("\\left[", "["),
    ("\\right]", "]"),
    ("\\qquad", "  "),
    ("\\quad", "  "),
    ("\\item", " "),
    ("\\hline", " "),
    ("\\therefore", " so "),
    ("\\checkmark", " "),
    ("\\,", " "),
    ("\\;", " "),
    ("\\ ", " "),
    ("$", ""),
    ("&", " "),
    ("`", ""),
    ("\t", "  "),
    ("✓", " "),
    ("✔", " "),
];

/// Commands whose group is kept, and those whose group goes with them.
const WRAPPERS: [&str; 5] = ["\\text{", "\\textbf{", "\\mathrm{", "\\mathbf{", "\\boxed{"];
const ASIDES: [&str; 5] = ["\\begin{array}{", "\\begin{", "\\end{", "\\tag{", "\\label{"];

/// Signs that mean something else between a value and a number: `2 x 4`, `32 % 7`, `x + 1 r 3`.
const BEFORE_NUMBERS: [(&str, &str); 4] =
    [(" x ", " * "), (" % ", " mod "), (" r ", " remainder "), (" R ", " remainder ")];

const COMMENTS: [&str; 4] = [" # ", " //", " % ", " <- "];

/// Whether every line of the page starts with a dash, which is then a bullet and no minus.
pub fn is_bulleted(lines: &[&str]) -> bool {
    let written: Vec<_> = lines.iter().map(|line| line.trim()).filter(|line| !line.is_empty()).collect();
    written.len() > 1 && written.iter().all(|line| line.starts_with("- "))
}

/// `line` with nothing but what it says.
pub fn tidied(line: &str, is_bulleted: bool) -> String {
    let mut text = line.to_string();
    for (layout, stand_in) in LAYOUT {
        text = text.replace(layout, stand_in);
    }
    for command in WRAPPERS {
        text = without_command(&text, command, true);
    }
    for command in ASIDES {
        text = without_command(&text, command, false);
    }
    for (sign, word) in BEFORE_NUMBERS {
        text = spelt_out(&text, sign, word);
    }
    let text = without_comment(text.trim());
    let text = if is_bulleted { text.trim_start_matches("- ") } else { text };
    let text = without_tag(without_number(text).trim_end_matches([' ', ';', ',']));
    with_division_bar(text)
}

fn spelt_out(text: &str, sign: &str, word: &str) -> String {
    let mut stretches = text.split(sign);
    let mut spelt = stretches.next().unwrap_or_default().to_string();
    for stretch in stretches {
        let follows_value = spelt.ends_with(|c: char| c.is_ascii_digit() || ")x".contains(c));
        let is_before_number = stretch.starts_with(|c: char| c.is_ascii_digit());
        spelt.extend([if follows_value && is_before_number { word } else { sign }, stretch]);
    }
    spelt
}

fn without_command(text: &str, command: &str, keeps_group: bool) -> String {
    let mut tidy = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once(command) {
        let end = group_length(after);
        tidy.extend([before, " ", if keeps_group { &after[..end] } else { "" }, " "]);
        rest = after.get(end + "}".len()..).unwrap_or_default();
    }
    tidy + rest
}

/// How far it is to the `}` that closes a group whose `{` came just before `text`.
fn group_length(text: &str) -> usize {
    let mut depth = 0;
    for (at, c) in text.char_indices() {
        match c {
            '{' => depth += 1,
            '}' if depth == 0 => return at,
            '}' => depth -= 1,
            _ => {}
        }
    }
    text.len()
}

fn without_comment(text: &str) -> &str {
    if text.starts_with(['#', '%']) || text.starts_with("//") {
        return "";
    }
    // After the name of a row, an arrow is part of an operation.
    let starts =
        COMMENTS.iter().filter_map(|sign| text.find(sign)).filter(|&at| at > "R10".len() || !text.starts_with('R'));
    &text[..starts.min().unwrap_or(text.len())]
}

/// `text` without a leading `1.`, `2)`, `(3)`, `[4]`, `(a)`, `(iv)` or bullet.
pub fn without_number(text: &str) -> &str {
    let Some((first, rest)) = text.trim_start().split_once(' ') else { return text };
    let rest = rest.trim_start();
    let is_label = |label: &str| {
        let is_number = label.trim_end_matches('\'').chars().all(|c| c.is_ascii_digit());
        let is_letters = label.len() == 1 || label.chars().all(|c| "ivx".contains(c));
        (1..=4).contains(&label.len()) && (is_number || (is_letters && label != "x"))
    };
    let bracketed = first.strip_prefix(['(', '[']).and_then(|inner| inner.strip_suffix([')', ']']));
    // In `(2) - (1)` and `(4) (x - 2)` the bracket is the start of an expression.
    let goes_on = rest.starts_with(['+', '*', '·', '/', '=', '≡', '^', '(']) || rest.starts_with("- ");
    let is_numbered = first.strip_suffix(['.', ')']).is_some_and(is_label);
    let is_bullet = ["*", "•", "·"].contains(&first) || (first == "-" && starts_with_word(rest));
    if is_numbered || is_bullet || (bracketed.is_some_and(is_label) && !goes_on) { rest } else { text }
}

fn starts_with_word(text: &str) -> bool {
    text.chars().take_while(|c| c.is_alphabetic()).count() > 2
}

/// `text` without the `(3)` or `... (*)` that names an equation at its end.
fn without_tag(text: &str) -> &str {
    let Some((before, tag)) = text.strip_suffix(')').and_then(|open| open.rsplit_once('(')) else { return text };
    let is_tag = (1..=3).contains(&tag.len()) && tag.chars().all(|c| c.is_ascii_digit() || "*'".contains(c));
    let equation = before.trim_end_matches([' ', '.', '…']).trim_end_matches("--").trim_end_matches([' ', '-']);
    let gap = &before[equation.len()..];
    let has_unknowns = equation.contains(char::is_alphabetic) && equation.contains(['=', '≡']);
    let is_apart = gap.trim() != "-" && (gap.len() > 1 || (gap == " " && has_unknowns));
    let is_complete = equation.ends_with(|c: char| c.is_alphanumeric() || c == ')');
    if is_tag && is_apart && is_complete && equation.contains(['=', '≡']) { equation } else { text }
}

/// The `)` of a long division, as in `x - 3 ) 4x^2 + 2`, becomes the bar that it may also be written as.
fn with_division_bar(text: &str) -> String {
    if text.contains('(') { text.into() } else { text.replacen([')', '⟌'], "|", 1) }
}
