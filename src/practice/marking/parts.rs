//! An answer to a written question, as the values that it gives and the names that it gives them.

use itertools::Itertools;

use super::wanted::RESERVED;
use super::working::{Refusal, false_link, refusal, zeros_of};
use crate::notation::claims::{Claim, Expression, Name, Relation, Role, Scope, Shape, Side, Subject};

/// An answer as its parts.
pub struct Parts {
    pub parts: Vec<NamedValue>,
    /// Whether the parts were given as alternatives, or all under one name.
    pub is_set: bool,
    pub bound: Relation,
    pub flaw: Option<String>,
}

/// One part of an answer.
pub struct NamedValue {
    pub name: Option<Expression>,
    pub value: Expression,
}

impl Parts {
    /// The parts that `claims` give. Only a student's may repeat what the question gives.
    pub fn of(claims: &[Claim], scope: &Scope, is_students: bool) -> Result<Self, Refusal> {
        let (answers, working) = answers_and_working(claims, scope, is_students);
        let mut parts = Self { parts: Vec::new(), is_set: false, bound: Relation::Equal, flaw: None };
        for claim in answers.iter().flat_map(|claim| claim.entries()) {
            parts.add(&claim, scope)?;
        }
        let names = parts.parts.iter().map(|part| &part.name).collect_vec();
        let share_a_name = names.len() > 1 && names.iter().all(|name| **name == Some(Expression::Name(Name::X)));
        parts.is_set = share_a_name || answers.iter().any(|claim| claim.role == Role::Alternative);

        let xs = parts.parts.iter().filter_map(|part| scope.number(&part.value).ok()).collect_vec();
        for claim in working.iter().flat_map(|claim| claim.entries()) {
            parts.flaw = parts.flaw.or(false_link(checkable(&claim, scope), scope, &xs)?);
        }
        Ok(parts)
    }

    fn add(&mut self, claim: &Claim, scope: &Scope) -> Result<(), Refusal> {
        if !claim.is_equality() {
            self.bound = claim.relation();
        }
        let sides = checkable(claim, scope);
        if sides.len() > 1 {
            self.flaw = self.flaw.take().or(false_link(sides, scope, &[])?);
        }
        let finished = sides.iter().rev().map(|side| &side.expression).min_by_key(|side| Shape::of(side));
        let value = finished.unwrap_or(claim.value());
        // E(3) = 0 names the root 3.
        match &zeros_of(Name::of('E'), claim, scope)[..] {
            [] => self.parts.push(NamedValue { name: claim.name().cloned(), value: value.clone() }),
            roots => self.parts.extend(roots.iter().map(|&root| NamedValue { name: None, value: root.clone() })),
        }
        Ok(())
    }

    /// Whether the written answer, `text`, is words that only look like a formula.
    pub fn is_words(&self, text: &str) -> bool {
        let is_said = |part: &NamedValue| matches!(part.value, Expression::Said(_) | Expression::Number(_));
        let is_letters = text.trim().chars().count() > 1 && text.chars().all(|c| c.is_alphabetic() || c == ' ');
        let is_unworkable = |part: &Expression| match part {
            Expression::Word(word) => word.chars().count() > 2,
            other => matches!(other, Expression::Call(..)),
        };
        let has_unworkable = self.parts.iter().flat_map(|part| part.value.walk()).any(is_unworkable);
        self.parts.is_empty() || has_unworkable || (is_letters && !self.parts.iter().all(is_said))
    }

    /// The one part, if there is just one and it is named like `P(4)`.
    pub fn only_value_at_place(&self) -> Option<&NamedValue> {
        self.parts.iter().exactly_one().ok().filter(|part| part.is_value_at_place())
    }

    /// In `x = 4, y = 1` for `P(4)`, the 4 only repeats the question.
    pub fn drop_place_of(&mut self, asked: &NamedValue) {
        if !self.is_set && matches!(&self.parts[..], [place, _] if asked.place().as_ref() == Some(&place.value)) {
            self.parts.remove(0);
        }
    }

    /// Whether some part has a number such as `1.5` in it.
    pub fn has_decimal(&self) -> bool {
        self.parts.iter().any(|part| part.value.has_decimal())
    }

    /// Whether no part has a letter in it.
    pub fn is_numbers(&self) -> bool {
        self.parts.iter().all(|part| letters_in(&part.value).is_empty())
    }

    /// Refuses what is another kind of thing than `right`, since it may be the right answer in another form.
    pub fn check_form_against(&self, right: &Self, is_set: bool, scope: &Scope) -> Result<(), Refusal> {
        let is_several = self.parts.len() > 1;
        let count = right.parts.len();
        let is_plain_list = !is_set && right.parts.iter().all(|part| part.name.is_none());
        let has_x = |part: &NamedValue| scope.poly(&part.value).is_ok_and(|poly| poly.degree() > 0);
        if count == 1 && has_x(&right.parts[0]) && is_several && self.is_numbers() {
            Err(refusal!("Write it as one polynomial, with its powers of x."))
        } else if !is_set && count == 1 && is_several {
            Err(refusal!("That is more than one answer. Which do you mean?"))
        } else if is_plain_list && right.is_numbers() && !is_several && count > 1 {
            Err(refusal!("Give {count} numbers, with commas between them."))
        } else if right.is_numbers() && self.parts.iter().any(has_x) {
            Err(refusal!("A number is wanted here, with no x in it."))
        } else {
            Ok(())
        }
    }

    /// The index of the part for each of those of `right`.
    pub fn order_as(&self, right: &Self, scope: &Scope) -> Result<Vec<usize>, Refusal> {
        let as_typed = 0..self.parts.len();
        if self.is_set && self.parts.iter().all(|part| part.name.is_none()) {
            return Err(refusal!("That is more than one answer. Which do you mean?"));
        }
        let is_named = |parts: &Self| parts.parts.iter().any(|part| part.name.is_some());
        if is_named(self) && is_named(right) && self.parts.len() == right.parts.len() {
            let place = |(index, wanted): (usize, &NamedValue)| {
                let named = self.parts.iter().position(|part| part.name.is_some() && part.key() == wanted.key());
                named.or(Some(index).filter(|_| self.parts[index].name.is_none() || wanted.name.is_none()))
            };
            let names = right.parts.iter().filter_map(|part| part.name.as_ref()).join(", ");
            let order: Option<_> = right.parts.iter().enumerate().map(place).collect();
            return order.ok_or_else(|| refusal!("What is asked for is {names}."));
        }
        let number = |part: &NamedValue| match part.name.as_ref()? {
            Expression::Call(_, argument) => scope.number(argument).ok(),
            other => other.as_name()?.index,
        };
        // P(1) comes before P(2). But coefficients are listed either way, so theirs is taken as it is typed.
        let is_coefficient =
            |part: &NamedValue| number(part) == Some(0) && part.key().is_some_and(|key| key.1.is_none());
        Ok(match self.parts.iter().map(number).collect::<Option<Vec<_>>>() {
            Some(numbers) if !self.parts.iter().any(is_coefficient) => {
                as_typed.sorted_by_key(|&index| numbers[index]).collect()
            }
            _ => as_typed.collect(),
        })
    }
}

impl NamedValue {
    /// Its name and argument, in a form in which `Q`, `q` and `Q(x)` are the same.
    fn key(&self) -> Option<(Name, Option<&Expression>)> {
        let name = self.name.as_ref()?;
        let argument = if is_whole_name(name) { None } else { name.parts().pop() };
        Some((name.as_name()?.lowered(), argument))
    }

    /// Whether its name says that it is something else than what is `asked` for.
    pub fn is_named_apart_from(&self, asked: &Self) -> bool {
        let (Some(name), Some((asked_name, asked_place))) = (self.letter(), asked.key()) else { return false };
        if asked_place.is_none() {
            return name.letter.is_uppercase() && self.key() != asked.key();
        }
        let is_other_polynomial = RESERVED.contains(name.letter) && name.lowered().letter != asked_name.letter;
        is_other_polynomial || self.place().is_some_and(|place| Some(&place) != asked_place)
    }

    fn letter(&self) -> Option<Name> {
        self.name.as_ref()?.as_name()
    }

    /// The 4 of `P(4)` or `r_4`.
    fn place(&self) -> Option<Expression> {
        let (name, argument) = self.key()?;
        argument.cloned().or(name.index.map(|index| Expression::Number(index.into())))
    }

    /// Whether it is named like `P(2)`.
    pub fn is_value_at_place(&self) -> bool {
        self.name.as_ref().is_some_and(|name| !is_whole_name(name))
    }
}

/// Whether `name` is like `Q` or `Q(x)`, and not like `Q(2)`.
pub fn is_whole_name(name: &Expression) -> bool {
    name.parts().iter().all(|argument| **argument == Expression::Name(Name::X))
}

/// The claims that answer, and those that only go with them.
fn answers_and_working<'a>(claims: &'a [Claim], scope: &Scope, is_students: bool) -> (Vec<&'a Claim>, Vec<&'a Claim>) {
    let is_reason = |claim: &Claim| claim.role == Role::Reason && claim.sides.len() > 1;
    // In `n = 6, k = 2, m = 10`, the first two repeat the question.
    let is_given = |claim: &Claim| {
        let name = claim.name().filter(|name| is_whole_name(name)).and_then(Expression::as_name);
        is_students && name.is_some_and(|name| name != Name::X && scope.meaning(name).is_some())
    };
    // In `x + 4 = 0, x = 3`, the first is on the way to the second.
    let is_equation = |claim: &Claim| {
        let has_x = |side: &Expression| side.names().contains(&Name::X);
        is_students && claim.name().is_none() && has_x(&claim.sides[0].expression) && !has_x(claim.value())
    };
    let is_working = |claim: &&Claim| is_reason(claim) || is_given(claim) || is_equation(claim);
    let (mut working, mut answers): (Vec<_>, Vec<_>) = claims.iter().partition(is_working);
    if answers.is_empty() {
        answers.extend(working.pop());
    }
    (answers, working)
}

/// The sides of `claim` without those that name it: a letter, or a formula in letters that have no values.
fn checkable<'a>(claim: &'a Claim, scope: &Scope) -> &'a [Side] {
    let is_name = |side: &Side| match &side.expression {
        Expression::Name(name) => name.letter.is_lowercase() || scope.meaning(*name).is_none(),
        Expression::Call(name, _) if scope.meaning(*name).is_none() => true,
        other => !other.names().is_empty() && scope.terms(other).is_err() && !scope.is_open(),
    };
    let names = claim.sides.iter().take(claim.sides.len() - 1).take_while(|side| is_name(side)).count();
    // `deg Q = 7` does not say that Q is 7.
    let is_measured = claim.subject == Some(Subject::Degree) && claim.name().is_some();
    &claim.sides[names.max(usize::from(is_measured))..]
}

/// Every letter that stands for something in `expression`, in lower case.
pub fn letters_in(expression: &Expression) -> Vec<Name> {
    let letters = |part: &Expression| match part {
        Expression::Word(word) => word.chars().map(Name::of).collect(),
        other => Vec::from_iter(other.as_name()),
    };
    expression.walk().into_iter().flat_map(letters).map(Name::lowered).filter(|name| name.letter != 'α').collect()
}
