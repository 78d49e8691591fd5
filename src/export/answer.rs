//! The result alone, in a form that can be typed back in.

use std::io::{self, Write};

use itertools::Itertools;

use super::document::Document;
use super::marked;
use crate::algebra::Element;
use crate::board::phrase::named;
use crate::engine::evaluation::Evaluation;
use crate::engine::problem::Code;
use crate::engine::receiver::Ending;
use crate::engine::trace::{Answer, Finding, Trace};
use crate::lesson::{Content, Lesson};
use crate::notation::write::{counted, poly};
use crate::notation::{printable, shell};
use crate::typeset::{Glyphs, unicode};

/// Writes a lesson's result, or a numbered line for each task of a worksheet.
pub fn write(out: &mut dyn Write, document: &Document, glyphs: Glyphs) -> io::Result<()> {
    match document {
        Document::Lesson(lesson) => {
            if let Some(answer) = of_lesson(lesson, glyphs) {
                writeln!(out, "{answer}")?;
            }
        }
        Document::Marked { report, .. } => marked::write_answer(out, report)?,
        Document::Worksheet { tasks, .. } => {
            for (number, task) in (1..).zip(tasks) {
                let answer = of_lesson(&task.solution, glyphs).unwrap_or_default().replace('\n', "; ");
                let changed = changed_packets(&task.solution).unwrap_or_default();
                writeln!(out, "{number}. {answer}{changed}")?;
            }
        }
    }
    Ok(())
}

/// A worksheet asks for the changed packets too.
fn changed_packets(lesson: &Lesson) -> Option<String> {
    let trace = &lesson.last_problem()?.trace;
    let Answer::Decoding(decoding) = &trace.answer else { return None };
    let code = trace.problem.code()?;
    let misses = &decoding.ending.found()?.misses;
    if misses.is_empty() {
        return None;
    }
    let xs = misses.iter().map(|&index| code.points[index]);
    Some(format!(" ({} changed)", named("packet", xs)))
}

/// The answer to the last problem, or where there is none, to the last question.
fn of_lesson(lesson: &Lesson, glyphs: Glyphs) -> Option<String> {
    if let Some(worked) = lesson.last_problem() {
        let answer = of_trace(&worked.trace);
        return Some(if glyphs == Glyphs::Ascii { shell::text_in_ascii(&answer) } else { answer });
    }
    lesson.parts.iter().rev().find_map(|part| {
        let Content::Question(question) = &part.content else { return None };
        Some(unicode(&question.answer))
    })
}

fn of_trace(trace: &Trace) -> String {
    let code = trace.problem.code();
    match &trace.answer {
        Answer::Decoding(decoding) => of_ending(code, &decoding.ending),
        Answer::Polynomial(found) => poly(found),
        Answer::Reduction(reduction) => reduction.reduced.rows().iter().map(|row| row.iter().join(",")).join("\n"),
        Answer::Division(division) if division.remainder.is_zero() => poly(&division.quotient),
        Answer::Division(division) => format!("{} remainder {}", poly(&division.quotient), poly(&division.remainder)),
        Answer::Evaluation(evaluation) => of_evaluation(evaluation),
        Answer::Shares(encoded) => {
            let points = code.iter().flat_map(|code| &code.points);
            points.zip(&encoded.codeword).map(|(x, y)| format!("({x},{y})")).join(",")
        }
        Answer::Inverse(Some(inverse)) => inverse.to_string(),
        Answer::Inverse(None) => "no inverse".into(),
        Answer::Number { finding, .. } => match finding {
            Finding::Remainder(remainder) => remainder.to_string(),
            Finding::SquareRoots(roots) if roots.is_empty() => "no square root".into(),
            Finding::SquareRoots(roots) => roots.iter().join(","),
        },
        Answer::Size(sizing) => format!("{}, mod {}", counted(sizing.packets, "packet"), sizing.prime),
    }
}

/// A line each for the polynomial, its values and its roots.
fn of_evaluation(evaluation: &Evaluation) -> String {
    let values = evaluation.values.iter().map(|(x, y)| format!("({x},{y})")).join(",");
    let among = if evaluation.is_whole_field() { "" } else { " among these" };
    let roots = if evaluation.roots.is_empty() { "none".into() } else { evaluation.roots.iter().join(",") };
    format!("{}\n{values}\nroots{among}: {roots}", poly(&evaluation.poly))
}

fn of_ending(code: Option<&Code>, ending: &Ending) -> String {
    match ending {
        Ending::Decoded(check) => message(code, &check.message),
        Ending::Miscorrected(check) => format!("{} (miscorrected)", message(code, &check.message)),
        Ending::TooManyGuesses => "too many guesses to try".into(),
        Ending::Remainder(_) | Ending::Inconsistent(_) | Ending::TooFew => {
            format!("can't be decoded ({})", ending.outcome())
        }
    }
}

/// The word that `symbols` spell, or their numbers if some of them spell nothing that a line can hold.
fn message(code: Option<&Code>, symbols: &[Element]) -> String {
    match code.and_then(|code| code.script.spell(symbols)) {
        Some(word) if !word.contains(char::REPLACEMENT_CHARACTER) && printable(&word) == word => word,
        _ => symbols.iter().join(","),
    }
}
