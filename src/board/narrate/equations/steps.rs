//! The steps of setting up a system: naming its unknowns, then making a row from each point.

use itertools::Itertools;

use super::written::{
    RawEquation, ZeroTerms, column_heads, general_locator, general_product, locator_unknowns, row_equation,
};
use crate::board::narrate::context::latest_reception;
use crate::board::phrase::*;
use crate::board::working::Working;
use crate::board::{Moment, Narration, Table, Text, block, math, say};
use crate::engine::equations::{EquationKind, EquationStep, Equations, Phase};
use crate::engine::problem::{Code, Sign};

/// The words for a step of setting up `equations`.
pub fn narrate<'a>(moment: Moment<'a>, equations: &'a Equations, at: EquationStep) -> Narration<'a> {
    // The sender may set up equations too, from points that have not been anywhere.
    let receivers_code = latest_reception(moment).and(moment.trace.problem.code());
    let unit = receivers_code.map_or("point", unit);
    match at {
        EquationStep::Locator => locator(equations, unit),
        EquationStep::Unknowns => unknowns(equations, unit),
        EquationStep::Identity => true_everywhere(equations, unit),
        EquationStep::Equation(row, Phase::Written) => write(equations, row, receivers_code),
        EquationStep::Equation(row, Phase::Rearranged) => rearrange(equations, row),
        EquationStep::Equation(row, Phase::Reduced) => reduce(equations, row),
    }
}

fn locator<'a>(equations: &Equations, unit: &str) -> Narration<'a> {
    let field = equations.system.field;
    let unknowns = locator_unknowns(equations);
    let names = brief_and(unknowns.iter().map(|&name| format!("`{}`", unknown(name))));
    let shape = if let EquationKind::Homogeneous { errors, .. } = equations.kind {
        format!(
            "It has degree at most {errors}, and scaling it keeps its roots, so we fix nothing: {names} are unknown."
        )
    } else {
        let degree = unknowns.len();
        format!(
            "For {} it has degree {degree}, and it leads with 1, so only {names} {} unknown.",
            counted(degree, "error"),
            agree(degree, "is", "are")
        )
    };
    let root = match equations.kind {
        EquationKind::Welch { errors: 1, sign: Sign::Plus, .. } if !field.minus_is_plus() => " Its root is `-b_0`.",
        EquationKind::Welch { errors: 1, .. } => " Its root is `b_0`.",
        _ => "",
    };
    let sentence = say!("We want `E` to be zero at each changed {unit}'s `x`, wherever that is. {shape}{root}");
    Narration::new(say!("The error locator"), math!("E(x) = {}", general_locator(equations)), sentence)
}

fn unknowns<'a>(equations: &Equations, unit: &str) -> Narration<'a> {
    let name = product_name(equations.kind);
    let (count, _) = equations.kind.counts();
    let degree = count - 1;
    let result = math!("{name}(x) = {}", general_product(equations));
    match equations.kind {
        EquationKind::Coefficients { .. } => {
            let sentence = say!(
                "`P` has degree at most {degree}, so it has {}. Each {unit} gives a linear equation: {} in all.",
                counted(count, "unknown"),
                counted(equations.points.len(), "equation")
            );
            Narration::new(say!("The unknowns"), result, sentence)
        }
        EquationKind::Welch { length, errors, .. } | EquationKind::Homogeneous { length, errors } => {
            let sentence = say!(
                "`{name}` is a name for `P*E`, so that no unknown multiplies another. Its degree is at most \
                 `{} + {errors} = {degree}`, so its `a`'s are {count} more unknowns.",
                length - 1
            );
            Narration::new(say!("The product"), result, sentence)
        }
    }
}

fn true_everywhere<'a>(equations: &Equations, unit: &str) -> Narration<'a> {
    let name = product_name(equations.kind);
    let sentence = say!(
        "Here `r_i` is what arrived for `x = i`. At a good {unit} `r_i = P(i)`, so it holds. At a changed one \
         `E(i) = 0`, so `{name}(i) = 0` and it holds again. That gives {} in {}.",
        counted(equations.points.len(), "equation"),
        counted(equations.system.unknowns.len(), "unknown")
    );
    Narration::new(say!("True at every {unit}"), math!("{}", identity(equations, "i", "r_i")), sentence)
}

/// What `equations` say about the point `(x, r)`.
pub fn identity(equations: &Equations, x: &str, r: &str) -> String {
    match equations.kind {
        EquationKind::Coefficients { .. } => format!("P({x}) = {r}"),
        EquationKind::Welch { .. } => format!("Q({x}) = {r}*E({x})"),
        EquationKind::Homogeneous { .. } => format!("{r}*E({x}) {} N({x}) = 0", minus(equations.system.field)),
    }
}

/// With a `code`, the point is a packet or a share that arrived.
fn write<'a>(equations: &Equations, row: usize, code: Option<&Code>) -> Narration<'a> {
    let field = equations.system.field;
    let kind = equations.kind;
    let (x, r) = equations.points[row];
    let equation = RawEquation::new(equations, row);
    let (in_q, _) = kind.counts();
    let powers = equation.powers.values[..in_q].iter().rev().copied().collect_vec();

    let given = match code {
        None => format!("`P` goes through `({x}, {r})`. So"),
        Some(code) if kind.has_locator() || code.errors == 0 => {
            format!("{} {x} arrived as {r}. So", capital(unit(code)))
        }
        Some(code) => format!("{} {x} arrived as {r}. If that is right,", capital(unit(code))),
    };
    let polynomials = if kind.has_locator() { format!("`{}` and `E`", product_name(kind)) } else { "`P`".into() };
    let claim = format!("{given} `{}`.", identity(equations, &x.to_string(), &r.to_string()));
    let title = say!("Equation for `x = {x}`");
    let why = move || Working::new(field).powers(x, in_q);
    if in_q == 1 {
        let sentence = say!("{claim} A constant is the same at every `x`.");
        return Narration::new(title, equation.written(), sentence).why(why);
    }
    let reduced = if equation.powers.were_reduced { format!(", reduced {}", in_field(field)) } else { String::new() };
    let names = brief_list((0..in_q).rev().map(|degree| monomial(1, degree)));
    let values = brief_list(&powers);
    let sentence = say!("{claim} With `x = {x}` in {polynomials}, the powers `{names}` become {values}{reduced}.");
    Narration::new(title, equation.written(), sentence)
        .or_later(say!("{claim} The powers `{names}` are {values}{reduced}."))
        .why(why)
}

fn rearrange(equations: &Equations, row: usize) -> Narration<'_> {
    let equation = RawEquation::new(equations, row);
    let result = math!("{}", equation.rearranged());
    let narration = if let EquationKind::Homogeneous { .. } = equations.kind {
        let sentence = say!(
            "Multiply out the brackets, and put the unknowns in the order of the columns. The right side stays 0."
        );
        Narration::new(say!("Multiply out"), result, sentence).or_later(say!("Again the right side stays 0."))
    } else {
        let (_, r) = equations.points[row];
        let narration =
            Narration::new(say!("Unknowns to the left"), result, how_to_move_left(equations, row, &equation));
        let short = say!("The right side is `{}`, and only the plain number stays there.", equation.multiplied_out());
        if r == 0 { narration } else { narration.or_later(short) }
    };
    narration.why(move || multiplying_out(equations, &equation))
}

fn how_to_move_left(equations: &Equations, row: usize, equation: &RawEquation) -> Text {
    let (_, r) = equations.points[row];
    let count = locator_unknowns(equations).len();
    if r == 0 {
        let vanishes = agree(count, "`b_0` has coefficient 0", "every `b` has coefficient 0");
        return say!("The right side is 0 times a bracket, which is 0. So {vanishes} here.");
    }
    let right = equation.multiplied_out();
    if equations.system.field.minus_is_plus() {
        say!("The right side is `{right}`. Move its unknowns to the left. Here minus is plus, so no sign changes.")
    } else {
        say!(
            "The right side is `{right}`. Move {} to the left, which flips {}, so that only a number stays on the \
             right.",
            agree(count, "the `b_0` term", "the `b` terms"),
            agree(count, "its sign", "their signs")
        )
    }
}

fn multiplying_out<'a>(equations: &Equations, equation: &RawEquation) -> Working<'a> {
    let mut working = Working::new(equations.system.field)
        .words(math!("{}", equation.r_times_locator()))
        .chain("", [equation.multiplied_out()]);
    let is_abridged = equation.rearranged().contains('…');
    if is_abridged {
        let heads = block::row(Text::default(), column_heads(&equations.system));
        let coefficients = block::row(Text::default(), &equation.row);
        working = working.gap().table(Table::of_rows(vec![heads, coefficients]));
    }
    working.bit_product(equation.products())
}

fn reduce<'a>(equations: &Equations, row: usize) -> Narration<'a> {
    let system = &equations.system;
    let field = system.field;
    let raw_row = RawEquation::new(equations, row).row;
    let to_reduce = raw_row.into_iter().filter(|&value| value != field.reduce(value).into()).unique().collect_vec();
    let reducing = if field.poly().is_some() {
        String::new()
    } else if to_reduce.is_empty() {
        "Nothing needs reducing. ".into()
    } else {
        let changes = to_reduce.iter().map(|&value| format!("`{}`", reduced(field, value)));
        format!("Reduce {}: {}. ", in_field(field), brief_list(changes))
    };
    Narration::new(
        say!("Row {}", row + 1),
        math!("{}", row_equation(system, &system.matrix.rows()[row], ZeroTerms::Kept)),
        say!("{reducing}The coefficients go into the matrix under their unknowns, with the right side after the bar."),
    )
    .or_later(say!("{reducing}It goes into the matrix."))
    .why(move || to_reduce.into_iter().fold(Working::new(field), Working::remainder_line))
}
