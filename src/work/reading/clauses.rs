//! Cutting a line where its words join one thing that it says to the next.

use std::ops::Range;

use super::tidy::without_number;

/// A stretch of a line.
#[derive(Clone, Copy, Debug)]
pub struct Clause<'a> {
    pub text: &'a str,
    pub footing: Footing,
}

/// How much of its line a clause is, which tells what a bare value in it can mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Footing {
    /// It only says where something came from, as `from (2)` and `R2 - R1:` do.
    Remark,
    /// It was cut out from among words, so a bare value may belong to them.
    Fragment,
    /// It is one of several, so a bare list is a list, but a bare number may be that of an equation.
    Part,
    Whole,
}

/// What always ends a clause. One that holds another comes before it.
const JOINTS: &str = "<=>|==>|=>|⇒|⟹|⇔|⟺|∴|;|. |\\implies|\\Rightarrow|\\Longrightarrow|\\iff|which gives|so|\
    thus|hence|therefore|then|gives|giving|yields";

/// Arrows end a clause only before an equation or a row, since `21 -> 0` is a chain.
const ARROWS: &str = "-->|->|→|⟶|\\rightarrow|\\to";

/// Words that may lead up to something that is claimed.
const LEAD_INS: &str = ",|:|and|but|since|because|substituting|substitute|sub|put|putting|plug|plugging|set|setting|\
    pick|picking|choose|choosing|take|taking|let|get|gets|obtain|find|have|has|becomes|now|where|recall|that|finally|\
    next|again|check|i.e.|means|leaves|says|is|we|solve|solving|expanding|simplifying|rearranging|\
    locator|basis|lagrange|interpolating|evaluate|evaluating|compute|computing|substitution|clearly|here|also";

/// Words that part two statements, and how many of them one sentence about packets is searched for.
const CONJUNCTIONS: &str = ",|and|but|since|because";
const MOST_CONJUNCTIONS: usize = 8;

/// Words after which comes only a remark.
const REMARKS: &str = "into|from|by|using|for|at|in|to";

/// Words that make what follows them something other than a claim.
const DOUBTS: &str = "if|unless|suppose|assume|assuming|whether|maybe|perhaps|not true|false|cannot|can't|never|\
    is wrong|is not|isn't|don't think|doubt|might|except|apart from|other than";

/// The labels that say what follows their colon, and don't just name it.
const SUBJECTS: [&str; 7] = ["secret", "quotient", "remainder", "error", "root", "solution", "message"];

/// Where one of `spellings` first stands in `text`, as a whole word if it is a word, and outside any brackets.
fn find(text: &str, spellings: &str) -> Option<Range<usize>> {
    let mut depth = 0_usize;
    let mut previous = ' ';
    for (at, c) in text.char_indices() {
        if depth == 0
            && let Some(spelling) = spellings.split('|').find(|spelling| stands_at(&text[at..], spelling, previous))
        {
            return Some(at..at + spelling.len());
        }
        match c {
            '(' | '{' => depth += 1,
            ')' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        previous = c;
    }
    None
}

fn stands_at(text: &str, spelling: &str, previous: char) -> bool {
    let Some((start, after)) = text.split_at_checked(spelling.len()) else { return false };
    let runs_in = spelling.starts_with(char::is_alphabetic) && (previous.is_alphabetic() || previous == '\\');
    let runs_on = spelling.ends_with(char::is_alphabetic) && after.starts_with(char::is_alphabetic);
    // `\rightarrow` and `\Rightarrow` are different signs.
    let is_spelt = if spelling.starts_with('\\') { start == spelling } else { start.eq_ignore_ascii_case(spelling) };
    is_spelt && !runs_in && !runs_on
}

impl Clause<'_> {
    /// Whether it looks like an equation or a row of a matrix.
    pub fn has_relation(self) -> bool {
        has_relation(self.text)
    }

    /// Whether it looks like a pointer to other working: `(2)`, `equation 3` or `line 4`.
    pub fn is_reference(self) -> bool {
        self.text.contains('(') || find(self.text, "equation|equations|line|row|step").is_some()
    }
}

fn has_relation(text: &str) -> bool {
    text.contains(['=', '≡', '≠', '|', '│']) || text.contains("\\equiv")
}

/// Whether the line has a word that supposes something, or denies it.
pub fn has_doubt(line: &str) -> bool {
    find(line, DOUBTS).is_some()
}

/// The clauses of a tidied line, in order.
pub fn clauses(line: &str) -> Vec<Clause<'_>> {
    let mut texts = Vec::new();
    let mut rest = line;
    loop {
        let arrow = find(rest, ARROWS).filter(|arrow| has_relation(&rest[arrow.end..]));
        let Some(joint) = find(rest, JOINTS).into_iter().chain(arrow).min_by_key(|joint| joint.start) else { break };
        texts.push(&rest[..joint.start]);
        rest = &rest[joint.end..];
    }
    texts.push(rest);
    let texts: Vec<_> = texts.into_iter().map(trimmed).filter(|text| !text.is_empty()).collect();
    let footing = if texts.len() == 1 { Footing::Whole } else { Footing::Part };
    texts.into_iter().flat_map(|text| labelled(Clause { text, footing })).collect()
}

fn trimmed(text: &str) -> &str {
    text.trim().trim_matches(',').trim_end_matches(['.', '!']).trim()
}

/// `clause`, with any label that only names it cut off as a remark: `x = 1:`, `R2 - R1:` or `Step 3:`.
fn labelled(clause: Clause<'_>) -> Vec<Clause<'_>> {
    if is_about_numbered_lines(clause.text) {
        return vec![Clause { footing: Footing::Remark, ..clause }];
    }
    let Some((label, rest)) = clause.text.split_once(':') else { return vec![clause] };
    let lower = label.to_lowercase();
    let is_subject = SUBJECTS.iter().any(|subject| lower.contains(subject)) && !label.contains(char::is_numeric);
    let is_step = lower.starts_with("step") || lower.starts_with("line") || label.chars().all(char::is_numeric);
    let is_row = lower.starts_with('r') && label.contains(char::is_numeric) && rest.split_whitespace().count() > 1;
    if is_subject || rest.starts_with('=') || !(has_relation(rest) || is_step || is_row) {
        return vec![clause];
    }
    let mut clauses = vec![Clause { text: label.trim(), footing: Footing::Remark }];
    clauses.extend(labelled(Clause { text: rest.trim(), ..clause }));
    clauses
}

/// Whether `text` is like `(3) = (2) - 4(1)`, where each bracket is the number of an equation.
pub fn is_about_numbered_lines(text: &str) -> bool {
    let is_reference = |term: &str| {
        let Some((factor, number)) = term.trim().strip_suffix(')').and_then(|open| open.split_once('(')) else {
            return false;
        };
        let factor = factor.trim_end_matches(['*', '·', '×', ' ']);
        !number.is_empty() && factor.chars().chain(number.chars()).all(|c| c.is_ascii_digit() || c == '\'')
    };
    text.split(['+', '-', '−', '=']).all(is_reference)
}

/// The stretches between the words of a clause that could not be read whole. One that `is_sentence` is not cut.
pub fn pieces<'a>(clause: Clause<'a>, is_sentence: impl Fn(Clause) -> bool) -> Vec<Clause<'a>> {
    let mut pieces = Vec::new();
    let mut rest = without_bracketed_words(clause.text);
    let aside = &clause.text[rest.len()..];
    let mut footing = Footing::Fragment;
    let mut starts_statement = true;
    loop {
        if starts_statement && let Some(end) = end_of_sentence(rest, &is_sentence) {
            pieces.push(Clause { text: trimmed(&rest[..end.start]), footing: Footing::Part });
            rest = &rest[end.end..];
            continue;
        }
        let lead_in = lead_in(rest);
        let remark = find(rest, REMARKS).filter(|word| !rest[..word.start].to_lowercase().contains("error"));
        let Some(word) = lead_in.iter().chain(&remark).min_by_key(|word| word.start) else { break };
        pieces.push(piece(&rest[..word.start], footing));
        footing = if remark.as_ref() == Some(word) { Footing::Remark } else { Footing::Fragment };
        starts_statement = find(&rest[word.clone()], CONJUNCTIONS).is_some();
        rest = &rest[word.end..];
    }
    pieces.push(piece(rest, footing));
    pieces.push(piece(aside, Footing::Remark));
    pieces.retain(|piece| !piece.text.is_empty());
    pieces
}

/// The conjunction, or the end of `text`, that closes the longest sentence at its start.
fn end_of_sentence(text: &str, is_sentence: impl Fn(Clause) -> bool) -> Option<Range<usize>> {
    let next = |last: &Range<usize>| {
        let found = find(&text[last.end..], CONJUNCTIONS)?;
        Some(last.end + found.start..last.end + found.end)
    };
    let is_in_list = |word: &Range<usize>| {
        let after = text[word.end..].trim_start().trim_start_matches("and ");
        let is_item = after.starts_with(|c: char| c.is_numeric() || c == '-') || after.starts_with("x =");
        is_item && text[..word.start].trim_end_matches([' ', ',']).ends_with(char::is_numeric)
    };
    let conjunctions = std::iter::successors(find(text, CONJUNCTIONS), next).filter(|word| !is_in_list(word));
    let mut ends: Vec<_> = conjunctions.take(MOST_CONJUNCTIONS).collect();
    ends.push(text.len()..text.len());
    ends.into_iter().rfind(|end| is_sentence(Clause { text: trimmed(&text[..end.start]), footing: Footing::Part }))
}

/// The first of the [`LEAD_INS`] in `text`. A comma or an `and` within a list of numbers parts nothing.
fn lead_in(text: &str) -> Option<Range<usize>> {
    let mut start = 0;
    loop {
        let found = find(&text[start..], LEAD_INS)?;
        let word = start + found.start..start + found.end;
        let next_item = text[word.end..].split(',').next().unwrap_or_default().trim_start();
        let is_in_list = [",", "and"].contains(&&text[word.clone()])
            && text[..word.start].trim_end().ends_with(char::is_numeric)
            && next_item.starts_with(|c: char| c.is_numeric() || c == '-')
            && !has_relation(next_item);
        if !is_in_list {
            return Some(word);
        }
        start = word.end;
    }
}

/// In `from (2) a0 = 3` the remark ends with the equation's number.
fn piece(text: &str, footing: Footing) -> Clause<'_> {
    let text = trimmed(text);
    let after_number = without_number(text);
    if after_number.len() < text.len() {
        Clause { text: after_number, footing: Footing::Fragment }
    } else {
        Clause { text, footing }
    }
}

/// `text` without a closing remark in brackets, such as `(from the first equation)` or `[R2 - R1]`.
fn without_bracketed_words(text: &str) -> &str {
    let Some(start) = text.rfind(" (").max(text.rfind(" [")) else { return text };
    let start = if text.ends_with("))") { text[..start].rfind(" (").unwrap_or(start) } else { start };
    let aside = &text[start..];
    let has_words =
        aside.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 1 && word != "mod" || word == "R");
    if aside.ends_with([')', ']']) && has_words { &text[..start] } else { text }
}
