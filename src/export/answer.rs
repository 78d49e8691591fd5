//! The result alone, in a form that can be typed back in.

use std::io::{self, Write};

use itertools::Itertools;

use crate::engine::problem::Code;
use crate::engine::receiver::Ending;
use crate::engine::trace::{Answer, Trace};
use crate::lesson::Lesson;
use crate::notation::{printable, write::poly};

pub fn write(out: &mut dyn Write, lesson: &Lesson) -> io::Result<()> {
    lesson.last_problem().map_or(Ok(()), |worked| writeln!(out, "{}", answer(&worked.trace)))
}

fn answer(trace: &Trace) -> String {
    let code = trace.problem.code();
    let message = |symbols: &[_]| {
        let word = code.and_then(|code: &Code| code.script.spell(symbols));
        word.map_or_else(|| symbols.iter().join(","), |word| printable(&word))
    };
    match &trace.answer {
        Answer::Decoding(decoding) => match &decoding.ending {
            Ending::Decoded(check) => message(&check.message),
            Ending::Miscorrected(check) => format!("{} (miscorrected)", message(&check.message)),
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
        Answer::Size(sizing) => format!("{} packets, mod {}", sizing.packets, sizing.prime),
    }
}
