//! A system's polynomials and equations, written out with their unknowns.

use itertools::Itertools;

use crate::algebra::{Element, Unreduced};
use crate::board::phrase::*;
use crate::board::working::Powers;
use crate::board::{Text, math};
use crate::engine::equations::{EquationKind, Equations};
use crate::engine::problem::Sign;
use crate::engine::problem::Unknown;
use crate::engine::reduction::System;

/// The unknown coefficients of Q, or of P where there is no locator, highest first.
fn product_unknowns(equations: &Equations) -> &[Unknown] {
    let (in_q, _) = equations.kind.counts();
    &equations.system.unknowns[..in_q]
}

/// The unknown coefficients of E, highest first.
pub fn locator_unknowns(equations: &Equations) -> &[Unknown] {
    let (in_q, _) = equations.kind.counts();
    &equations.system.unknowns[in_q..]
}

/// `a₂x²`.
fn with_power(name: &Unknown) -> String {
    unknown(*name) + &power('x', name.degree())
}

/// Q, or P where there is no locator, with unknown coefficients: `a₃x³ + a₂x² + a₁x + a₀`.
pub fn general_product(equations: &Equations) -> String {
    brief_sum(product_unknowns(equations).iter().map(with_power))
}

/// E with unknown coefficients: `x − b₀`.
pub fn general_locator(equations: &Equations) -> String {
    let terms = locator_unknowns(equations).iter().map(with_power);
    let EquationKind::Welch { errors, sign, .. } = equations.kind else { return brief_sum(terms) };
    let minus = if sign == Sign::Minus && !equations.system.field.minus_is_plus() { "-" } else { "" };
    let lower_terms = terms.map(|term| format!("{minus}{term}"));
    brief_sum(itertools::chain([power('x', errors)], lower_terms))
}

/// What stands above each column of the augmented matrix: the unknowns, then `=`.
pub fn column_heads(system: &System) -> Vec<String> {
    system.unknowns.iter().copied().map(unknown).chain(["=".into()]).collect()
}

/// What becomes of the terms with coefficient 0 when a row is written as an equation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ZeroTerms {
    Kept,
    Dropped,
}

/// A row of a matrix of `system`, as an equation.
pub fn row_equation(system: &System, row: &[Element], zeros: ZeroTerms) -> String {
    let terms = system.unknowns.iter().zip(row);
    let shown = terms.filter(|&(_, &coefficient)| coefficient != 0 || zeros == ZeroTerms::Kept);
    let left = brief_sum(shown.map(|(&name, &coefficient)| term(coefficient.into(), &unknown(name))));
    format!("{left} {} {}", equals(system.field), row[system.unknowns.len()])
}

/// The equation for the point at `index`, as it is first written.
pub fn written_equation(equations: &Equations, index: usize) -> Text {
    RawEquation::new(equations, index).written()
}

/// The equation for one point `(x, r)`, with only the powers of x reduced so far.
pub struct RawEquation<'a> {
    equations: &'a Equations,
    x: Element,
    r: Unreduced,
    /// The powers of the point's x.
    pub powers: Powers,
    /// The terms of E at that x.
    locator: Vec<LocatorTerm>,
    /// The coefficients once the unknowns are all on the left, then the right side.
    pub row: Vec<Unreduced>,
}

struct LocatorTerm {
    coefficient: Unreduced,
    /// The name of its unknown, which is empty for a leading term that has none.
    name: String,
}

impl<'a> RawEquation<'a> {
    /// The equation for the point at `index`.
    pub fn new(equations: &'a Equations, index: usize) -> Self {
        let field = equations.system.field;
        let (x, r) = equations.points[index];
        let r = Unreduced::from(r);
        let (in_q, in_e) = equations.kind.counts();
        let powers = Powers::reduced(field, x, in_q.max(in_e + 1));

        let is_under_minus = matches!(equations.kind, EquationKind::Welch { sign: Sign::Minus, .. });
        let locator_term = |&name: &Unknown| {
            let power = powers.values[name.degree()];
            let coefficient = if is_under_minus { field.raw_neg(power) } else { power };
            LocatorTerm { coefficient, name: unknown(name) }
        };
        let mut locator = locator_unknowns(equations).iter().map(locator_term).collect_vec();

        let of_q = product_unknowns(equations).iter().map(|name| powers.values[name.degree()]);
        let of_e = locator.iter().map(|term| field.raw_mul(r, term.coefficient));
        let negated = |value| field.raw_neg(value);
        let leading_power = powers.values[in_e];
        let row = if let EquationKind::Homogeneous { .. } = equations.kind {
            // r·E − N = 0.
            itertools::chain!(of_q.map(negated), of_e, [0]).collect()
        } else {
            // Q = r·E, where only E's leading term stays on the right. With no locator, E is 1.
            itertools::chain!(of_q, of_e.map(negated), [field.raw_mul(r, leading_power)]).collect()
        };
        if let EquationKind::Welch { .. } = equations.kind {
            locator.insert(0, LocatorTerm { coefficient: leading_power, name: String::new() });
        }
        Self { equations, x, r, powers, locator, row }
    }

    /// As it is first written: `a₁ + a₀ ≡ 3·(1 + b₀)`.
    pub fn written(&self) -> Text {
        let same = equals(self.equations.system.field);
        let terms = product_unknowns(self.equations).iter();
        let q = brief_sum(terms.map(|&name| term(self.powers.values[name.degree()], &unknown(name))));
        match self.equations.kind {
            EquationKind::Coefficients { .. } => math!("{q} {same} {}", self.r),
            EquationKind::Welch { .. } => math!("{q} {same} {}", self.r_times_locator()),
            EquationKind::Homogeneous { .. } => {
                math!("{} {} ({q}) {same} 0", self.r_times_locator(), minus(self.equations.system.field))
            }
        }
    }

    /// With no locator, before the powers of x are worked out: `a₂·3² + a₁·3 + a₀ ≡ 4`.
    pub fn substituted(&self) -> Text {
        let with_x = |name: &Unknown| match name.degree() {
            0 => unknown(*name),
            degree => format!("{}*{}", unknown(*name), power(self.x, degree)),
        };
        let left = brief_sum(product_unknowns(self.equations).iter().map(with_x));
        math!("{left} {} {}", equals(self.equations.system.field), self.r)
    }

    /// r·E with its bracket: `3·(1 + b₀)`.
    pub fn r_times_locator(&self) -> String {
        let bracket = brief_sum(self.locator.iter().map(|part| term(part.coefficient, &part.name)));
        format!("{}*({bracket})", self.r)
    }

    /// r·E without its bracket: `3 + 3b₀`.
    pub fn multiplied_out(&self) -> String {
        let field = self.equations.system.field;
        brief_sum(self.locator.iter().map(|part| term(field.raw_mul(self.r, part.coefficient), &part.name)))
    }

    /// The two factors of each product that multiplying out takes.
    pub fn products(&self) -> impl Iterator<Item = (Element, Element)> {
        let field = self.equations.system.field;
        self.locator.iter().map(move |part| (field.reduce(self.r), field.reduce(part.coefficient)))
    }

    /// With every unknown on the left: `a₁ + a₀ − 3b₀ ≡ 3`.
    pub fn rearranged(&self) -> String {
        let unknowns = &self.equations.system.unknowns;
        let terms = unknowns.iter().zip(&self.row).map(|(&name, &coefficient)| term(coefficient, &unknown(name)));
        format!("{} {} {}", brief_sum(terms), equals(self.equations.system.field), self.row[unknowns.len()])
    }
}
