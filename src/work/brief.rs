//! The problem in a sentence or two, with the names that its working uses, and nothing that has to be worked out.

use itertools::Itertools;

use super::givens::Givens;
use crate::board::phrase::{
    brief_expression, brief_list, brief_message, brief_points, brief_poly, counted, in_field, named, packet, power, sum,
};
use crate::board::{Text, say};
use crate::engine::problem::{Code, Encoding, Fate, Problem, Sending, Sign};

/// What the student was set, with E written with `sign`.
pub fn brief(givens: &Givens, sign: Option<Sign>) -> Text {
    let field = in_field(givens.field);
    let task = match &givens.problem {
        Problem::Send(sending) => of_sending(sending, &field),
        Problem::Decode { code, .. } if code.encoding == Encoding::Secret => {
            let shares = brief_points(givens.points.iter().copied());
            say!("Recover the secret from `{shares}`, {field}, with threshold {}.", code.length)
        }
        Problem::Decode { code, received } => {
            let packets = brief_list(received.iter().copied().map(packet));
            say!("Decode {packets} at `x = {}`, {field}, to {}.", brief_list(&code.points), held(code))
        }
        Problem::Interpolate { points, .. } => {
            say!("Find `P` through `{}`, {field}.", brief_points(points.iter().copied()))
        }
        Problem::Reduce { matrix, .. } => {
            let row = |row: &Vec<_>| {
                let (left, right) = row.split_at(matrix.unknowns());
                format!("[{} | {}]", brief_list(left).replace(',', ""), right.iter().join(""))
            };
            say!("Solve {} for `{}`, {field}.", brief_list(matrix.rows().iter().map(row)), brief_list(&givens.columns))
        }
        Problem::Divide { dividend, divisor, .. } => {
            say!("Divide `{}` by `{}`, {field}.", brief_poly(dividend), brief_poly(divisor))
        }
        Problem::Evaluate { expression, .. } => say!("Evaluate `P(x) = {}`, {field}.", brief_expression(expression)),
        Problem::Share { .. } | Problem::Size(_) | Problem::Arithmetic { .. } => Text::default(),
    };
    if givens.kind.is_some() { task.then(&say!("Here `{}`.", locator(givens, sign))) } else { task }
}

/// How many symbols there are, and where in P if not in its values.
fn held(code: &Code) -> String {
    let place = match code.encoding {
        Encoding::Values | Encoding::Secret => "",
        Encoding::Coefficients => " (coefficients, constant first)",
        Encoding::CoefficientsHighFirst => " (coefficients, constant last)",
    };
    counted(code.length, "symbol") + place
}

fn of_sending(Sending { code, message, fates }: &Sending, field: &str) -> Text {
    let fated = || code.points.iter().zip(fates);
    let replaced = fated().filter_map(|(&x, fate)| if let Fate::Replaced(y) = *fate { Some((x, y)) } else { None });
    let replaced = replaced.collect_vec();
    let lost = fated().filter(|(_, fate)| **fate == Fate::Lost).map(|(x, _)| x).collect_vec();
    let mut task = say!("Send {}, ", held(code)) + brief_message(code, message);
    task = task + say!(", at `x = {}`, {field}.", brief_list(&code.points));
    if !replaced.is_empty() {
        task = task.then(&say!("The channel puts in `{}`.", brief_points(replaced)));
    }
    if lost.is_empty() { task } else { task.then(&say!("It loses {}.", named("packet", lost))) }
}

/// How E is written, since the sign of the b's hangs on that.
pub fn locator(givens: &Givens, sign: Option<Sign>) -> String {
    let errors = givens.errors();
    let minus = if sign == Some(Sign::Minus) && !givens.field.minus_is_plus() { "-" } else { "" };
    let unknown = |degree| format!("{minus}b_{degree}{}", power('x', degree));
    let leading = if sign.is_some() { power('x', errors) } else { unknown(errors) };
    let lower = if errors > 2 { vec!["…".into(), unknown(0)] } else { (0..errors).rev().map(unknown).collect() };
    format!("E(x) = {}", sum([leading].into_iter().chain(lower)))
}
