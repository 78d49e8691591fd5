//! Judging that one expression equals another.

use super::void;
use crate::algebra::{Element, Poly};
use crate::board::phrase::in_field;
use crate::board::{Text, say};
use crate::notation::claims::{Expression, Name, Scope, Shape, Terms, Unworkable};
use crate::practice::Mistake;
use crate::work::echelon::{self, Row};
use crate::work::history::Miscount;
use crate::work::names::{DELTA, E, P, Q};
use crate::work::paper::Paper;
use crate::work::ruling::{Objection, Ruling};
use crate::work::{carry, reasons};

/// Two expressions that are said to be equal.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub left: &'a Expression,
    pub right: &'a Expression,
}

/// The name of the polynomial that `expression` is the whole of: `P` or `Δ_1(x)`, but not `P(4)`.
pub fn whole_polynomial(expression: &Expression) -> Option<Name> {
    let name = match expression {
        Expression::Call(name, argument) if **argument == Expression::Name(Name::X) => *name,
        Expression::Name(name) => *name,
        _ => return None,
    };
    if [P, Q, E].contains(&name) || name.letter == DELTA { Some(name) } else { None }
}

/// Whether `expression` has a letter in it that stands for one of the unknowns.
pub fn has_letters(paper: &Paper, expression: &Expression) -> bool {
    expression.names().into_iter().any(|name| paper.glossary.alias(name).is_some())
}

impl Link<'_> {
    fn sides(&self) -> [&Expression; 2] {
        [self.left, self.right]
    }

    /// Every name on either side.
    pub fn names(self) -> Vec<Name> {
        self.sides().into_iter().flat_map(Expression::names).collect()
    }

    /// Whether it depends on the problem's unknowns, as plain arithmetic doesn't.
    pub fn has_unknowns(self, paper: &Paper) -> bool {
        let is_unknown = |name: Name| [P, Q, E].contains(&name) && !paper.glossary.known.contains_key(&name);
        self.names().into_iter().any(|name| is_unknown(name) || paper.glossary.alias(name).is_some())
    }

    /// The left side less the right, with each unknown at its true value.
    pub fn solved(self, paper: &Paper) -> Result<Terms, Unworkable> {
        self.difference(&paper.solved_scope(&self.sides()))
    }

    /// Whether it is so.
    pub fn holds(self, paper: &Paper) -> bool {
        self.solved(paper) == Ok(Terms::default())
    }

    /// The equations that it stands for, unless they are not linear.
    pub fn rows(self, paper: &Paper) -> Option<Vec<Row>> {
        paper.rows_of(&self.difference(&paper.open_scope(&self.sides())).ok()?)
    }

    /// What its two sides come to, if each is a number or a polynomial in x.
    pub fn values(self, paper: &Paper) -> Option<Miscount> {
        let scope = paper.solved_scope(&self.sides());
        Some(Miscount { truth: scope.poly(self.left).ok()?, said: scope.poly(self.right).ok()? })
    }

    /// A side that divides by a polynomial is no polynomial itself, so both sides are multiplied by that first.
    fn difference(self, scope: &Scope) -> Result<Terms, Unworkable> {
        let mut difference = Expression::Sum(vec![self.left.clone(), Expression::Negative(self.right.clone().into())]);
        for _ in self.sides() {
            if scope.terms(&difference) != Err(Unworkable::Remainder) {
                break;
            }
            let Some(divisor) = divisor_in(&difference).cloned() else { break };
            if scope.terms(&divisor)? == Terms::default() {
                return Err(Unworkable::DivisionByZero);
            }
            difference = multiplied(&difference, &divisor);
        }
        scope.terms(&difference)
    }
}

/// The first polynomial that a term of `expression` is divided by.
fn divisor_in(expression: &Expression) -> Option<&Expression> {
    match expression {
        Expression::Quotient(_, below) if !below.names().is_empty() => Some(below),
        Expression::Sum(_) | Expression::Negative(_) => expression.parts().into_iter().find_map(divisor_in),
        _ => None,
    }
}

fn multiplied(expression: &Expression, factor: &Expression) -> Expression {
    match expression {
        Expression::Sum(terms) => Expression::Sum(terms.iter().map(|term| multiplied(term, factor)).collect()),
        Expression::Negative(inner) => Expression::Negative(multiplied(inner, factor).into()),
        Expression::Quotient(above, below) if **below == *factor => (**above).clone(),
        Expression::Quotient(above, below) => Expression::Quotient(multiplied(above, factor).into(), below.clone()),
        _ => Expression::Product(vec![expression.clone(), factor.clone()]),
    }
}

/// Judges that the two sides are equal.
pub fn judge(paper: &mut Paper, link: Link) -> Ruling {
    let difference = match link.solved(paper) {
        Ok(difference) => difference,
        Err(unworkable) => return without_value(link, &unworkable),
    };
    if link.sides().into_iter().any(Expression::has_decimal) {
        let why = say!("There are no decimals {}.", in_field(paper.field()));
        return Ruling::Wrong(Objection { why, mistake: Some(Mistake::RealDivision) });
    }
    if difference == Terms::default() || defines_q(paper, link) {
        return Ruling::right();
    }
    if is_same_function(paper, &difference) {
        return Ruling::Right(say!("The two are different polynomials, but they have the same value at every `x`."));
    }
    let rows = link.rows(paper);
    let is_contradiction = states_contradiction(paper, link, rows.as_deref());
    if let Some(ruling) = void::judge(paper, link, rows.as_deref(), is_contradiction) {
        return ruling;
    }
    if let Some(carried) =
        inherited(paper, link, rows.as_deref().filter(|_| is_contradiction || link.has_unknowns(paper)))
    {
        return carried;
    }
    if is_contradiction {
        return Ruling::wrong(say!("That says that the equations contradict each other, and they don't."));
    }
    Ruling::Wrong(objection(paper, link, rows.as_deref()))
}

/// Judges that the two sides differ.
pub fn judge_unequal(paper: &Paper, link: Link) -> Ruling {
    match link.solved(paper).map(|difference| difference.as_poly()) {
        Ok(Some(difference)) if difference.is_zero() => inherited_inequality(paper, link)
            .unwrap_or(Ruling::wrong(say!("The two sides are equal {}.", in_field(paper.field())))),
        Ok(Some(_)) => Ruling::right(),
        Ok(None) => Ruling::Unread(say!("That depends on unknowns that have no one value.")),
        Err(unworkable) => without_value(link, &unworkable),
    }
}

/// `P(2) ≠ 0` may be so of the student's own P.
fn inherited_inequality(paper: &Paper, link: Link) -> Option<Ruling> {
    let own = carry::own_polys(paper).into_iter().next().filter(|_| link.names().contains(&P))?;
    let mut supposed = paper.clone();
    supposed.truth.pin_p(&paper.givens, &own.value);
    if link.holds(&supposed) { None } else { Some(Ruling::carried(own.slip)) }
}

fn without_value(link: Link, unworkable: &Unworkable) -> Ruling {
    let why = Text::plain(&unworkable.to_string());
    let has_arithmetic = link.sides().into_iter().any(|side| Shape::of(side) >= Shape::Unworked);
    match unworkable {
        Unworkable::DivisionByZero => Ruling::wrong(why),
        Unworkable::OutsideField(..) => {
            Ruling::Wrong(Objection::new(why).suspecting([(Mistake::IntegerArithmetic, has_arithmetic)]))
        }
        _ => Ruling::Unread(why),
    }
}

/// Whether it is `Q = PE` in some arrangement. That is the method, even where no P will turn out to fit.
fn defines_q(paper: &Paper, link: Link) -> bool {
    let field = paper.field();
    let parts = || link.sides().into_iter().flat_map(Expression::walk);
    let has_values = parts().any(|part| matches!(part, Expression::Call(..)) && whole_polynomial(part).is_none());
    let product = Terms::unknown(P).mul(field, &Terms::unknown(E));
    let scope = Scope::new(field).with_unknowns([P, E]).knowing(Q, product);
    !has_values && link.difference(&scope) == Ok(Terms::default())
}

/// In `evaluate`, x⁵ may be put for x mod 5.
fn is_same_function(paper: &Paper, difference: &Terms) -> bool {
    let field = paper.field();
    let Some(difference) = difference.as_poly().filter(|_| paper.givens.evaluation().is_some()) else { return false };
    difference.degree() >= field.order() as usize && field.elements().all(|x| difference.at(field, x) == 0)
}

/// Whether it is a row that reads 0 = c, and no piece of arithmetic.
pub fn states_contradiction(paper: &Paper, link: Link, rows: Option<&[Row]>) -> bool {
    let is_reduced =
        |side: &Expression| matches!(side, Expression::Number(number) if *number < paper.field().order().into());
    let is_equation =
        link.sides().into_iter().all(is_reduced) || link.sides().into_iter().any(|side| has_letters(paper, side));
    let has_system = !paper.givens.equations.is_empty() || !paper.givens.points.is_empty();
    let has_x = link.names().contains(&Name::X) && paper.glossary.alias(Name::X).is_none();
    has_system && is_equation && !has_x && matches!(rows, Some([row]) if echelon::is_contradiction(row))
}

/// The ruling on a wrong link, if it only carries an earlier slip.
fn inherited(paper: &Paper, link: Link, rows: Option<&[Row]>) -> Option<Ruling> {
    if let Some(inheritance) = rows.and_then(|rows| carry::of_rows(paper, rows)) {
        return Some(Ruling::Carried(inheritance));
    }
    let by_miscount = || carry::of_miscount(paper, &link.values(paper)?);
    by_own_deltas(paper, link).or_else(by_miscount).or_else(|| by_own_division(paper, link)).map(Ruling::carried)
}

/// The slip in a Δ, if the link holds with each Δ as the student has it.
fn by_own_deltas(paper: &Paper, link: Link) -> Option<usize> {
    let deltas = paper.glossary.deltas.as_ref()?;
    let mut supposed = paper.clone();
    let mut slip = None;
    for name in link.names() {
        if let Some(own) = deltas.place_of(name).and_then(|place| paper.history.deltas.get(&place)) {
            supposed.glossary.known.insert(name, own.value.clone());
            slip = slip.max(Some(own.slip));
        }
    }
    slip.filter(|_| link.holds(&supposed))
}

/// The slip in Q or E, if the link only writes the student's own one over the other, or multiplies their division back.
fn by_own_division(paper: &Paper, link: Link) -> Option<usize> {
    let scope = Scope::new(paper.field());
    let poly = |expression: &Expression| scope.poly(expression).ok();
    let difference = link.solved(paper).ok()?.as_poly();
    let own = carry::own_divisions(paper).into_iter().find(|own| match link.right {
        Expression::Quotient(above, below) if link.has_unknowns(paper) => {
            poly(above).as_ref() == Some(&own.value.dividend) && poly(below).as_ref() == Some(&*own.value.divisor)
        }
        _ => paper.givens.division().zip(difference.as_ref()).is_some_and(|(division, difference)| {
            let error = division.dividend.sub(paper.field(), &own.value.dividend);
            link.names().contains(&Name::X)
                && (*difference == error || difference.add_multiple(paper.field(), 1, &error).is_zero())
        }),
    });
    own.map(|own| own.slip)
}

fn objection(paper: &Paper, link: Link, rows: Option<&[Row]>) -> Objection {
    if let Some(objection) = rows.and_then(|rows| reasons::against_choices(paper, rows)) {
        return objection;
    }
    let scope = paper.solved_scope(&link.sides());
    if let Some((name, said)) = named_polynomial(link, &scope) {
        return reasons::polynomial(paper, name, &said);
    }
    if let Some((name, x)) = named_value(paper, link, &scope) {
        return reasons::value(paper, name, x, link.right);
    }
    match (link.values(paper), rows) {
        (Some(values), _) if !link.has_unknowns(paper) => {
            reasons::arithmetic(paper.field(), link.left, link.right, &values)
        }
        (_, Some([row]))
            if !link.names().iter().any(|name| [P, Q, E].contains(name)) || !link.names().contains(&Name::X) =>
        {
            reasons::equation(paper, row, &link.names())
        }
        _ => Objection::new(say!("The two sides are not equal.")),
    }
}

/// The name and the polynomial of `Q(x) = x^3 + 5`, either way round.
fn named_polynomial(link: Link, scope: &Scope) -> Option<(Name, Poly)> {
    let named = |name, value| Some((whole_polynomial(name)?, scope.poly(value).ok()?));
    named(link.left, link.right).or_else(|| named(link.right, link.left))
}

/// The name and the x of `P(4) = 0`.
fn named_value(paper: &Paper, link: Link, scope: &Scope) -> Option<(Name, Element)> {
    let Expression::Call(name, argument) = link.left else { return None };
    let right = Link { left: link.right, right: link.right };
    if right.has_unknowns(paper) { None } else { Some((*name, scope.number(argument).ok()?)) }
}
