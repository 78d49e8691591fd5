//! The result and every step as JSON. Its keys are promised: add to them, but never change one.

use std::io::{self, Write};
use std::rc::Rc;

use itertools::Itertools;
use serde_json::{Value, json};

use super::document::Document;
use super::steps::each_step;
use crate::algebra::{Field, RowOp};
use crate::engine::problem::{Code, Encoding};
use crate::engine::receiver::{Decoding, Ending};
use crate::engine::reduction::{Event, Reduction};
use crate::engine::trace::{Answer, Step, Trace};
use crate::lesson::{Lesson, Walk};
use crate::typeset::unicode;

const VERSION: u32 = 1;

pub fn write(out: &mut dyn Write, document: &Document) -> io::Result<()> {
    write!(out, "{{\n  \"version\": {VERSION},\n  \"title\": {}", json!(document.title()))?;
    match document {
        Document::Lesson(lesson) => working(out, lesson)?,
        Document::Worksheet { tasks, solutions, .. } => {
            write!(out, ",\n  \"problems\": [")?;
            for (index, task) in tasks.iter().enumerate() {
                let statement = itertools::chain([&task.statement], &task.lines).map(unicode).join(" ");
                write!(
                    out,
                    "{}{{\n  \"statement\": {},\n  \"command\": {}",
                    if index == 0 { "" } else { ", " },
                    json!(statement),
                    json!(task.command)
                )?;
                if *solutions {
                    working(out, &task.solution)?;
                }
                write!(out, "\n  }}")?;
            }
            write!(out, "]")?;
        }
    }
    writeln!(out, "\n}}")
}

/// The keys `field`, `result` and `steps`, to follow others in an object.
fn working(out: &mut dyn Write, lesson: &Rc<Lesson>) -> io::Result<()> {
    let last = lesson.last_problem().map(|worked| &worked.trace);
    if let Some(last_field) = last.and_then(|trace| trace.problem.field()) {
        write!(out, ",\n  \"field\": {}", field(last_field))?;
    }
    write!(out, ",\n  \"result\": {},\n  \"steps\": [", last.map_or(json!({}), result))?;
    each_step(lesson, |walk| write!(out, "{}\n    {}", if walk.step().index() == 0 { "" } else { "," }, step(walk)))?;
    write!(out, "\n  ]")
}

fn merged(mut object: Value, more: Value) -> Value {
    if let (Value::Object(object), Value::Object(more)) = (&mut object, more) {
        object.extend(more.into_iter().filter(|(_, value)| !value.is_null()));
    }
    object
}

fn field(field: Field) -> Value {
    merged(json!({"order": field.order()}), json!({"poly": field.poly()}))
}

fn step(walk: &Walk) -> Value {
    let narration = walk.narration();
    let text = itertools::chain([narration.headline().then(&narration.sentence)], narration.remarks)
        .map(|text| unicode(&text))
        .join(" ");
    let details = match walk.moment().map(|moment| moment.step()) {
        Some(Step::Reduce(reduction, at)) => event(reduction, reduction.event(*at)),
        _ => Value::Null,
    };
    let chapter = &walk.lesson().chapters[walk.chapter()].name;
    merged(json!({"step": walk.step().number(), "kind": walk.kind().name(), "chapter": chapter, "text": text}), details)
}

fn event(reduction: &Reduction, event: Event) -> Value {
    let system = &reduction.system;
    match (event, event.operation()) {
        (Event::System, _) => {
            let unknowns = system.unknowns.iter().map(|name| format!("{}{}", name.letter, name.index)).collect_vec();
            json!({"field": field(system.field), "unknowns": unknowns, "matrix": system.matrix.rows()})
        }
        (Event::Reduced, _) => json!({"matrix": reduction.reduced.rows()}),
        (_, Some(RowOp::Swap(a, b))) => json!({"rows": [a + 1, b + 1]}),
        (_, Some(RowOp::Scale { row, factor })) => json!({"row": row + 1, "factor": factor.value()}),
        (_, Some(RowOp::AddMultiple { row, source, factor })) => {
            json!({"row": row + 1, "source": source + 1, "factor": factor})
        }
        (_, None) => Value::Null,
    }
}

fn result(trace: &Trace) -> Value {
    match (&trace.answer, trace.problem.code()) {
        (Answer::Decoding(decoding), Some(code)) => decoded(code, decoding),
        (Answer::Shares(encoded), Some(code)) => {
            json!({"shares": code.points.iter().zip(&encoded.codeword).collect_vec(), "P": encoded.poly.coefficients()})
        }
        (Answer::Decoding(_) | Answer::Shares(_), None) => json!({}),
        (Answer::Polynomial(poly), _) => json!({"P": poly.coefficients()}),
        (Answer::Reduction(reduction), _) => json!({
            "matrix": reduction.reduced.rows(),
            "free_variables": reduction.free_columns().len(),
            "solution": reduction.solution(),
        }),
        (Answer::Division(division), _) => {
            json!({"quotient": division.quotient.coefficients(), "remainder": division.remainder.coefficients()})
        }
        (Answer::Inverse(inverse), _) => json!({"inverse": inverse}),
        (Answer::Size(sizing), _) => json!({"packets": sizing.packets, "prime": sizing.prime}),
    }
}

fn decoded(code: &Code, decoding: &Decoding) -> Value {
    let found = decoding.ending.found().map(|check| {
        let is_secret = code.encoding == Encoding::Secret;
        json!({
            "secret": check.message.first().filter(|_| is_secret),
            "message": (!is_secret).then_some(&check.message),
            "letters": code.script.spell(&check.message),
            "codeword": check.codeword,
            "P": check.poly.coefficients(),
            "errors_at": check.misses.iter().map(|&index| code.points[index]).sorted().collect_vec(),
        })
    });
    let pair = decoding.pair.as_ref().map(
        |pair| json!({"Q": pair.q.coefficients(), "E": pair.e.coefficients(), "free_variables": pair.free_variables}),
    );
    let remainder =
        if let Ending::Remainder(remainder) = &decoding.ending { Some(remainder.coefficients()) } else { None };
    let given = json!({
        "remainder": remainder,
        "points": code.points,
        "sent": decoding.sent.as_ref().map(|sent| &sent.encoded.codeword),
        "received": decoding.reception.received,
    });
    [json!(found), json!(pair), given].into_iter().fold(json!({"outcome": decoding.ending.outcome()}), merged)
}
