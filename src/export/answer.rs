//! The result alone, in a form that can be typed back in.

use std::io::{self, Write};

use itertools::Itertools;

use super::Document;
use crate::board::phrase::named;
use crate::engine::problem::Code;
use crate::engine::receiver::Ending;
use crate::engine::trace::{Answer, Trace};
use crate::lesson::{Content, Lesson, Part};
use crate::notation::printable;
use crate::notation::write::{counted, poly};
use crate::typeset::unicode;

pub fn write(out: &mut dyn Write, document: &Document) -> io::Result<()> {
    match document {
        Document::Lesson(lesson) => of_lesson(lesson).map_or(Ok(()), |answer| writeln!(out, "{answer}")),
        Document::Worksheet { tasks, .. } => (1..).zip(tasks).try_for_each(|(number, task)| {
            let answer = of_lesson(&task.solution).unwrap_or_default().replace('\n', "; ");
            writeln!(out, "{number}. {answer}{}", changed(&task.solution).unwrap_or_default())
        }),
    }
}

/// A worksheet asks for the changed packets too.
fn changed(lesson: &Lesson) -> Option<String> {
    let trace = &lesson.last_problem()?.trace;
    let (Answer::Decoding(decoding), Some(code)) = (&trace.answer, trace.problem.code()) else { return None };
    let xs = decoding.ending.found()?.misses.iter().map(|&index| code.points[index]).collect_vec();
    (!xs.is_empty()).then(|| format!(" ({} changed)", named("packet", xs)))
}

/// That of the last problem, or where there is none, of the last question.
fn of_lesson(lesson: &Lesson) -> Option<String> {
    let asked = |part: &Part| {
        if let Content::Question(question) = &part.content { Some(unicode(&question.answer)) } else { None }
    };
    lesson.last_problem().map(|worked| answer(&worked.trace)).or_else(|| lesson.parts.iter().rev().find_map(asked))
}

fn answer(trace: &Trace) -> String {
    let code = trace.problem.code();
    let message = |symbols: &[_]| {
        let word = code
            .and_then(|code: &Code| code.script.spell(symbols))
            .filter(|word| !word.contains(char::REPLACEMENT_CHARACTER));
        word.map_or_else(|| symbols.iter().join(","), |word| printable(&word))
    };
    match &trace.answer {
        Answer::Decoding(decoding) => match &decoding.ending {
            Ending::Decoded(check) => message(&check.message),
            Ending::Miscorrected(check) => format!("{} (miscorrected)", message(&check.message)),
            Ending::TooManyGuesses => "too many guesses to try".into(),
            failure => format!("can't be decoded ({})", failure.outcome()),
        },
        Answer::Polynomial(found) => poly(found),
        Answer::Reduction(reduction) => reduction.reduced.rows().iter().map(|row| row.iter().join(",")).join("\n"),
        Answer::Division(division) if division.remainder.is_zero() => poly(&division.quotient),
        Answer::Division(division) => format!("{} remainder {}", poly(&division.quotient), poly(&division.remainder)),
        Answer::Shares(encoded) => {
            let points = code.iter().flat_map(|code| &code.points);
            points.zip(&encoded.codeword).map(|(x, y)| format!("({x},{y})")).join(",")
        }
        Answer::Inverse(inverse) => inverse.map_or("no inverse".into(), |inverse| inverse.to_string()),
        Answer::Size(sizing) => format!("{}, mod {}", counted(sizing.packets, "packet"), sizing.prime),
    }
}
