use itertools::Itertools;

use crate::algebra::{Element, Unreduced};
use crate::board::phrase::*;
use crate::board::working::{Working, powers};
use crate::board::{Moment, Narration, Table, Text, block, math, say};
use crate::engine::equations::{EquationKind, EquationStep, Equations, Phase};
use crate::engine::problem::Sign;
use crate::engine::reduction::{System, Unknown};

pub fn narrate<'a>(moment: Moment<'a>, equations: &'a Equations, at: EquationStep) -> Narration<'a> {
    let (form, name, (in_q, in_e)) = (equations.form, product_name(equations.form), equations.form.counts());
    let unit = moment.trace.problem.code().map_or("point", unit);
    let (rows, unknowns) = (counted(equations.points.len(), "equation"), counted(in_q + in_e, "unknown"));
    match at {
        EquationStep::Locator => {
            let bs = brief_and(equations.system.unknowns[in_q..].iter().map(|&b| format!("`{}`", unknown(b))));
            let shape = match form {
                EquationKind::Homogeneous { errors, .. } => {
                    format!(
                        "It has degree at most {errors}, and scaling it keeps its roots, so we fix nothing: {bs} are unknown."
                    )
                }
                _ => format!(
                    "For {} it has degree {in_e}, and it leads with 1, so only {bs} {} unknown.",
                    counted(in_e, "error"),
                    agree(in_e, "is", "are")
                ),
            };
            let root = match form {
                EquationKind::Welch { errors: 1, sign: Sign::Minus, .. } => " Its root is `b_0`.",
                EquationKind::Welch { errors: 1, .. } => " Its root is `-b_0`.",
                _ => "",
            };
            let sentence = say!("`E` is zero at each changed {unit}'s `x`, wherever that is. {shape}{root}");
            Narration::new(say!("The error locator"), math!("E(x) = {}", locator_form(equations)), sentence)
        }
        EquationStep::Unknowns => {
            let sentence = match form {
                EquationKind::Coefficients { .. } => say!(
                    "`P` has degree at most {}, so it has {unknowns}. Each {unit} gives a linear equation: {rows} in all.",
                    in_q - 1
                ),
                EquationKind::Welch { length, errors, .. } | EquationKind::Homogeneous { length, errors } => say!(
                    "`{name}` is a name for `P*E`, so that no unknown multiplies another. Its degree is at most \
                     `{} + {errors} = {}`, which makes {in_q} more unknowns.",
                    length - 1,
                    in_q - 1
                ),
            };
            let title = if form.has_locator() { say!("The product") } else { say!("The unknowns") };
            Narration::new(title, math!("{name}(x) = {}", product_form(equations)), sentence)
        }
        EquationStep::Identity => Narration::new(
            say!("True at every {unit}"),
            math!("{}", identity(form, "i", "r_i")),
            say!(
                "Here `r_i` is what arrived for `x = i`. At a good {unit} `r_i = P(i)`, so it holds. At a changed one \
                 `E(i) = 0`, so `{name}(i) = 0` and it holds again. That gives {rows} in {unknowns}."
            ),
        ),
        EquationStep::Equation(row, phase) => equation(equations, row, phase, unit),
    }
}

fn equation<'a>(equations: &'a Equations, row: usize, phase: Phase, unit: &'a str) -> Narration<'a> {
    let (field, form, (x, r)) = (equations.system.field, equations.form, equations.points[row]);
    let (worked, name, working) = (Worked::new(equations, row), product_name(form), Working::new(field));
    let (in_q, in_e) = form.counts();
    match phase {
        Phase::Written => {
            let given = if unit == "point" {
                format!("`P` goes through `({x}, {r})`.")
            } else {
                format!("{} {x} arrived as {r}.", capital(unit))
            };
            let into = if form.has_locator() { format!("`{name}` and `E`") } else { "`P`".into() };
            let highest = worked.powers[..in_q].iter().rev().copied().collect_vec();
            let shortened = if worked.shortened { format!(", reduced {}", in_field(field)) } else { String::new() };
            Narration::new(
                say!("Equation for `x = {x}`"),
                worked.written(),
                say!(
                    "{given} {} `{}`. With `x = {x}` in {into}, the powers of `x` become plain numbers{shortened}: {}.",
                    if form.has_locator() || unit == "point" { "So" } else { "If that is right," },
                    identity(form, &x.to_string(), &r.to_string()),
                    brief_list(&highest)
                ),
            )
            .why(move || {
                let heads = (0..in_q).rev().map(|degree| format!("{x}^{degree}"));
                working
                    .table(Table::of_rows(vec![block::row(say!("power"), heads), block::row(say!("value"), &highest)]))
                    .bit_product([(x, x)])
            })
        }
        Phase::Rearranged => {
            let sentence = match form {
                EquationKind::Homogeneous { .. } => say!(
                    "Multiply out the brackets, and put the unknowns in the order of the columns. The right side stays 0."
                ),
                _ if r == 0 => say!(
                    "The right side is 0 times a bracket, which is 0. So {} here.",
                    agree(in_e, "`b_0` has coefficient 0", "every `b` has coefficient 0")
                ),
                _ if field.poly().is_some() => say!(
                    "The right side is `{}`. Move its unknowns to the left; here minus is the same as plus.",
                    worked.multiplied_out()
                ),
                _ => say!(
                    "The right side is `{}`. Move {} to the left, which flips {}, so that only a number stays on the right.",
                    worked.multiplied_out(),
                    agree(in_e, "the `b_0` term", "the `b` terms"),
                    agree(in_e, "its sign", "their signs")
                ),
            };
            let title = if let EquationKind::Homogeneous { .. } = form {
                say!("Multiply out")
            } else {
                say!("Unknowns to the left")
            };
            Narration::new(title, math!("{}", worked.rearranged()), sentence).why(move || {
                let bracket = brief_sum(worked.locator.iter().map(|(c, name)| term(*c, name)));
                let why = working.words(math!("{r}*({bracket})")).chain("", [worked.multiplied_out()]);
                let heads = equations.system.unknowns.iter().copied().map(unknown).chain(["=".into()]);
                let whole =
                    Table::of_rows(vec![block::row(Text::default(), heads), block::row(Text::default(), &worked.row)]);
                let why = if worked.rearranged().contains('…') { why.gap().table(whole) } else { why };
                why.bit_product(worked.locator.iter().map(|&(c, _)| (r, field.reduce(c))))
            })
        }
        Phase::Reduced => {
            let changes = worked.row.iter().filter(|&&c| c != field.reduce(c).into()).unique();
            let changes = changes.map(|&c| format!("`{}`", reduced(field, c))).collect_vec();
            let reducing = match changes[..] {
                [] => "Nothing needs reducing.".into(),
                _ => format!("Reduce {}: {}.", in_field(field), brief_list(changes)),
            };
            Narration::new(
                say!("Row {}", row + 1),
                math!("{}", row_equation(&equations.system, &equations.system.matrix.rows()[row], true)),
                say!("{reducing} The coefficients go into the matrix under their unknowns, with the right side after the bar."),
            )
            .why(move || worked.row.iter().unique().fold(working, |working, &value| working.remainder_line(value)))
        }
    }
}

fn identity(form: EquationKind, x: &str, r: &str) -> String {
    match form {
        EquationKind::Coefficients { .. } => format!("P({x}) = {r}"),
        EquationKind::Welch { .. } => format!("Q({x}) = {r}*E({x})"),
        EquationKind::Homogeneous { .. } => format!("{r}*E({x}) - N({x}) = 0"),
    }
}

fn with_power(name: Unknown) -> String {
    unknown(name) + &power('x', name.index)
}

/// `a₃x³ + a₂x² + a₁x + a₀`.
pub fn product_form(equations: &Equations) -> String {
    brief_sum(equations.system.unknowns[..equations.form.counts().0].iter().copied().map(with_power))
}

/// `x − b₀`.
pub fn locator_form(equations: &Equations) -> String {
    let terms = equations.system.unknowns[equations.form.counts().0..].iter().copied().map(with_power);
    match equations.form {
        EquationKind::Welch { errors, sign, .. } => {
            let sign = if sign == Sign::Minus { "-" } else { "" };
            brief_sum(itertools::chain([power('x', errors)], terms.map(|term| format!("{sign}{term}"))))
        }
        _ => brief_sum(terms),
    }
}

/// A row as an equation, with or without its zero terms.
pub fn row_equation(system: &System, row: &[Element], zeros: bool) -> String {
    let terms = system.unknowns.iter().zip(row).filter(|&(_, &c)| zeros || c != 0);
    let left = brief_sum(terms.map(|(&name, &c)| term(c.into(), &unknown(name))));
    format!("{left} {} {}", equals(system.field), row[system.unknowns.len()])
}

/// The equation for a point, as it is first written.
pub fn written_equation(equations: &Equations, index: usize) -> Text {
    Worked::new(equations, index).written()
}

/// One equation before it is reduced.
pub struct Worked<'a> {
    equations: &'a Equations,
    r: Unreduced,
    powers: Vec<Unreduced>,
    shortened: bool,
    /// The terms of E(x) at this point, as coefficient and unknown.
    locator: Vec<(Unreduced, String)>,
    /// The coefficients once the unknowns are all on the left, then the right side.
    row: Vec<Unreduced>,
}

impl<'a> Worked<'a> {
    pub fn new(equations: &'a Equations, index: usize) -> Self {
        let (field, (x, r), (in_q, in_e)) = (equations.system.field, equations.points[index], equations.form.counts());
        let ((powers, shortened), r) = (powers(field, x, in_q.max(in_e + 1)), Unreduced::from(r));
        let (of_q, of_e) = equations.system.unknowns.split_at(in_q);
        let minus = matches!(equations.form, EquationKind::Welch { sign: Sign::Minus, .. });
        let signed = |value, negative| if negative { field.raw_neg(value) } else { value };
        let mut locator = of_e.iter().map(|&b| (signed(powers[b.index], minus), unknown(b))).collect_vec();

        let homogeneous = matches!(equations.form, EquationKind::Homogeneous { .. });
        let mut row = of_q.iter().map(|a| signed(powers[a.index], homogeneous)).collect_vec();
        row.extend(locator.iter().map(|&(c, _)| signed(field.raw_mul(r, c), !homogeneous)));
        row.push(if homogeneous { 0 } else { field.raw_mul(r, powers[in_e]) });
        if let EquationKind::Welch { .. } = equations.form {
            locator.insert(0, (powers[in_e], String::new()));
        }
        Self { equations, r, powers, shortened, locator, row }
    }

    pub fn written(&self) -> Text {
        let of_q = &self.equations.system.unknowns[..self.equations.form.counts().0];
        let q = brief_sum(of_q.iter().map(|&a| term(self.powers[a.index], &unknown(a))));
        let (r, e) = (self.r, brief_sum(self.locator.iter().map(|(c, name)| term(*c, name))));
        match self.equations.form {
            EquationKind::Coefficients { .. } => math!("{q} = {r}"),
            EquationKind::Welch { .. } => math!("{q} = {r}*({e})"),
            EquationKind::Homogeneous { .. } => math!("{r}*({e}) - ({q}) = 0"),
        }
    }

    fn multiplied_out(&self) -> String {
        let field = self.equations.system.field;
        brief_sum(self.locator.iter().map(|(c, name)| term(field.raw_mul(self.r, *c), name)))
    }

    pub fn rearranged(&self) -> String {
        let unknowns = &self.equations.system.unknowns;
        let left = brief_sum(unknowns.iter().zip(&self.row).map(|(&name, &c)| term(c, &unknown(name))));
        format!("{left} = {}", self.row[unknowns.len()])
    }
}
