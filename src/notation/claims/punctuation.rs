//! Supplies the marks that a reader of handwriting sees without their being written.

use super::claim::Relation;
use super::lexeme::Lexeme;
use super::vocabulary::Sense;

/// `lexemes` with remarks in brackets marked as reasons, and with the commas that only spaces stood for.
pub fn punctuated(mut lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    mark_remarks(&mut lexemes);
    mark_restatement(&mut lexemes);
    let mut punctuated: Vec<Lexeme> = Vec::new();
    for (index, lexeme) in lexemes.iter().enumerate() {
        let (before, from_here) = lexemes.split_at(index);
        let is_apart = before.last().is_some_and(|last| last.ends_value() && last.span.end < lexeme.span.start);
        if is_apart && (starts_named_value(before, from_here) || starts_negative_item(before, from_here)) {
            punctuated.push(Lexeme { sense: Sense::Comma, span: lexeme.span.start..lexeme.span.start });
        }
        punctuated.push(lexeme.clone());
    }
    punctuated
}

fn is_relation(lexeme: &Lexeme) -> bool {
    matches!(lexeme.sense, Sense::Relation(_) | Sense::Is)
}

/// A bracket that is still open.
struct Opened {
    index: usize,
    /// Whether it holds a relation or words, which no expression does.
    is_remark: bool,
}

/// Brackets around a remark make it a reason, as in `5 (3*5 = 1)`. Where they follow no value they only group.
fn mark_remarks(lexemes: &mut [Lexeme]) {
    let mut opened: Vec<Opened> = Vec::new();
    for index in 0..lexemes.len() {
        match lexemes[index].sense {
            Sense::Open => opened.push(Opened { index, is_remark: false }),
            Sense::Close => {
                let Some(open) = opened.pop().filter(|open| open.is_remark) else { continue };
                let before = lexemes[..open.index].last();
                let is_reason = before.is_some_and(|last| last.ends_value() || matches!(last.sense, Sense::Noun(_)));
                lexemes[open.index].sense = if is_reason { Sense::Because } else { Sense::Comma };
                lexemes[index].sense = Sense::EndOfReason;
            }
            Sense::Relation(_) | Sense::Is | Sense::Because | Sense::So | Sense::Or | Sense::Noun(_) => {
                if let Some(open) = opened.last_mut() {
                    open.is_remark = true;
                }
            }
            _ => {}
        }
    }
}

/// `8 (6 + 2)` says one number twice. It is not a product.
fn mark_restatement(lexemes: &mut Vec<Lexeme>) {
    let [number, open, inside @ .., close] = &lexemes[..] else { return };
    let is_arithmetic = |lexeme: &Lexeme| !matches!(lexeme.sense, Sense::Name(_) | Sense::Open | Sense::Comma);
    let is_restated = matches!(number.sense, Sense::Number(_) | Sense::Letter(_))
        && open.sense == Sense::Open
        && number.span.end < open.span.start
        && close.sense == Sense::Close
        && inside.iter().all(is_arithmetic);
    if is_restated {
        // The bracket is the working, and the number is what it comes to.
        let equals = Lexeme { sense: Sense::Relation(Relation::Equal), span: open.span.clone() };
        lexemes.rotate_left(1);
        lexemes.insert(lexemes.len() - 1, equals);
    }
}

/// Whether a second name is given its value here, as in `x=2 x=5` or `Q = x + 1 E = x`.
fn starts_named_value(before: &[Lexeme], from_here: &[Lexeme]) -> bool {
    let Sense::Name(name) = from_here[0].sense else { return false };
    let after = match from_here {
        [_, open, _, close, after @ ..] if open.sense == Sense::Open && close.sense == Sense::Close => after,
        _ => &from_here[1..],
    };
    if !after.first().is_some_and(is_relation) {
        return false;
    }
    let Some(relation) = before.iter().rposition(is_relation) else { return false };
    let value = &before[relation + 1..];
    let is_plain =
        value.iter().all(|lexeme| matches!(lexeme.sense, Sense::Number(_) | Sense::Letter(_) | Sense::Minus));
    // In `Q = P E = …` the capitals are multiplied.
    let has_capital = value.iter().any(|lexeme| matches!(lexeme.sense, Sense::Name(name) if name.letter != 'x'));
    is_plain || (name.letter.is_uppercase() && !has_capital)
}

/// Whether this is the minus of an item in a row of numbers, as in `3 -1 6`.
fn starts_negative_item(before: &[Lexeme], from_here: &[Lexeme]) -> bool {
    let [minus, number, ..] = from_here else { return false };
    if minus.sense != Sense::Minus || minus.span.end < number.span.start {
        return false;
    }
    let is_in_row = |lexeme: &&Lexeme| matches!(lexeme.sense, Sense::Number(_) | Sense::Minus);
    let start = before.len() - before.iter().rev().take_while(is_in_row).count();
    let end = from_here.iter().take_while(is_in_row).count();
    let is_number = |lexeme: &Lexeme| matches!(lexeme.sense, Sense::Number(_));
    let has_neighbours = |run: &[Lexeme]| run.windows(2).any(|pair| pair.iter().all(is_number));
    if has_neighbours(&before[start..]) || has_neighbours(&from_here[..end]) {
        return true;
    }
    let opens_list = |lexeme: &Lexeme| matches!(lexeme.sense, Sense::Comma | Sense::Colon | Sense::Noun(_));
    before[..start].last().is_none_or(opens_list) && from_here.get(end).is_none_or(|next| next.sense == Sense::Comma)
}
