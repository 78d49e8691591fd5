//! Reads the claims of a line: their chains, their words, and how they hang together.

use super::claim::{Claim, Relation, Role, Side, Subject};
use super::expression::{Expression, Said};
use super::formula::FormulaParser;
use super::lexeme::{Lexeme, lexemes, unreadable};
use super::listing::with_lists_gathered;
use super::name::Name;
use super::punctuation::punctuated;
use super::vocabulary::Sense;
use crate::algebra::Field;
use crate::engine::problem::Script;
use crate::notation::error::{Result, input_error};
use crate::notation::syntax::token::Dialect;

/// Reads lines that are about one problem.
#[derive(Clone, Copy)]
pub struct ClaimReader<'a> {
    field: Field,
    dialect: Dialect<'a>,
}

impl<'a> ClaimReader<'a> {
    /// A reader for which every letter is a name or part of a word.
    pub fn new(field: Field) -> Self {
        Self { field, dialect: Dialect::of_polynomials(field) }
    }

    /// A reader for lines that give symbols, which may be in hexadecimal or in the letters of `script`.
    pub fn of_symbols(field: Field, script: &'a Script) -> Self {
        Self { field, dialect: Dialect::of_script(script) }
    }

    /// The same reader, but taking `306` for 3, 0, 6.
    pub fn digit_by_digit(mut self) -> Self {
        self.dialect.single_digits = true;
        self
    }

    /// The claims of `line`, in order. There are none if it says nothing.
    pub fn read(self, line: &str) -> Result<Vec<Claim>> {
        let lexemes = punctuated(lexemes(line, self.dialect)?);
        let mut sentence = Sentence {
            parser: FormulaParser::new(line, &lexemes),
            claims: Vec::new(),
            draft: empty_claim(Role::Statement),
            relation: None,
            previous: None,
        };
        while let Some(next) = sentence.parser.rest.first() {
            sentence.take(next)?;
            sentence.previous = Some(next.sense);
        }
        sentence.finish_claim(Role::Statement)?;
        Ok(with_lists_gathered(sentence.claims, self.field))
    }
}

fn empty_claim(role: Role) -> Claim {
    Claim { role, subject: None, unit: None, sides: Vec::new(), modulus: None, span: 0..0 }
}

/// A line that is being read.
struct Sentence<'a> {
    parser: FormulaParser<'a>,
    claims: Vec<Claim>,
    /// The claim in hand, which may have no side yet.
    draft: Claim,
    /// A relation that waits for its right side.
    relation: Option<Relation>,
    /// What the last word or expression began with.
    previous: Option<Sense>,
}

impl Sentence<'_> {
    /// Takes `next`, and the rest of the expression if it starts one.
    fn take(&mut self, next: &Lexeme) -> Result<()> {
        if next.starts_value() {
            return self.take_value(next);
        }
        match next.sense {
            Sense::Comma => self.finish_claim(self.role_after_comma())?,
            Sense::Or if self.draft.role == Role::Reason => self.finish_claim(Role::Reason)?,
            Sense::Or => self.finish_claim(Role::Alternative)?,
            Sense::Because => self.finish_claim(Role::Reason)?,
            Sense::EndOfReason => self.finish_claim(Role::Statement)?,
            Sense::Arrow if self.draft.sides.len() == 1 => self.relate(Relation::Equal)?,
            Sense::So | Sense::Arrow => self.conclude()?,
            Sense::Is | Sense::Colon => self.take_copula()?,
            Sense::Relation(relation) => self.relate(relation)?,
            Sense::LateBound(relation) => match self.draft.sides.last_mut() {
                Some(side) if side.relation == Relation::Equal => side.relation = relation,
                _ => return Err(self.parser.unexpected()),
            },
            Sense::Noun(subject) => self.take_noun(subject)?,
            Sense::Adjective(subject) => self.take_subject(subject)?,
            Sense::Modulus(order) if self.draft.modulus.is_none_or(|earlier| earlier == order) => {
                self.draft.modulus = Some(order);
            }
            _ => return Err(self.parser.unexpected()),
        }
        self.parser.advance();
        if !matches!(next.sense, Sense::Comma | Sense::Or | Sense::Because | Sense::EndOfReason | Sense::So) {
            self.cover(next.span.start);
        }
        Ok(())
    }

    /// Stretches the claim's span over what was just taken, which began at the byte `start`.
    fn cover(&mut self, start: usize) {
        let span = &self.draft.span;
        let end = self.parser.taken_to;
        self.draft.span = if span.is_empty() { start.min(end)..end } else { span.start.min(start)..span.end.max(end) };
    }

    fn role_after_comma(&self) -> Role {
        let is_still_to_come = self.draft.sides.is_empty();
        if self.draft.role == Role::Reason || is_still_to_come { self.draft.role } else { Role::Statement }
    }

    fn is_value_after_next(&self) -> bool {
        self.parser.rest.get(1).is_some_and(Lexeme::starts_value)
    }

    fn take_value(&mut self, first: &Lexeme) -> Result<()> {
        if !self.draft.sides.is_empty() && self.relation.is_none() {
            self.finish_claim(self.role_after_comma())?;
        }
        let mut expression = self.parser.sum()?;
        let is_counting = matches!(self.parser.peek(), Some(Sense::Noun(_) | Sense::Adjective(_)));
        if expression == Expression::Said(Said::No) && is_counting {
            expression = Expression::Said(Said::None);
        }
        let relation = self.relation.take().unwrap_or(Relation::Equal);
        self.draft.sides.push(Side { relation, expression });
        self.cover(first.span.start);
        Ok(())
    }

    /// `is` and `:` are an equals sign if a value follows, and otherwise only lead to more words.
    fn take_copula(&mut self) -> Result<()> {
        if self.is_value_after_next() && self.relation.is_none() { self.relate(Relation::Equal) } else { Ok(()) }
    }

    fn relate(&mut self, relation: Relation) -> Result<()> {
        if self.relation.is_some_and(|earlier| earlier != Relation::Equal) {
            return Err(self.parser.unexpected());
        }
        self.relation = Some(relation);

        // `packet 4 is 0` says that P(4) = 0, and `row 2: …` names R₂.
        if let [Side { expression, .. }] = &mut self.draft.sides[..]
            && let Expression::Number(number) = *expression
        {
            match (self.draft.subject, u32::try_from(number)) {
                (Some(Subject::Packet), _) => *expression = Expression::Call(Name::of('P'), expression.clone().into()),
                (Some(Subject::Row), Ok(index)) => *expression = Expression::Name(Name::indexed('R', index)),
                _ => {}
            }
        }
        Ok(())
    }

    /// A noun straight after a value counts it, as in `10 packets`, unless it has a value of its own.
    fn take_noun(&mut self, subject: Subject) -> Result<()> {
        let follows_value = !self.draft.sides.is_empty() && self.relation.is_none();
        if !follows_value {
            return self.take_subject(subject);
        }
        let has_own_value = self.is_value_after_next() || self.is_relation_after_next();
        let follows_is = self.previous == Some(Sense::Is);
        // `1 error at 2` counts the errors, and then places them.
        let is_counted = matches!(subject, Subject::Error | Subject::Root) && self.draft.sides.len() == 1;
        if has_own_value {
            if is_counted && self.draft.subject.is_none() {
                self.draft.unit = Some(subject);
            }
            self.finish_claim(self.role_after_comma())?;
            self.take_subject(subject)
        } else if follows_is || self.draft.subject == Some(subject) || self.draft.unit.is_some() {
            self.take_subject(subject)
        } else {
            self.draft.unit = Some(subject);
            Ok(())
        }
    }

    fn is_relation_after_next(&self) -> bool {
        let [_, relation, value, ..] = self.parser.rest else { return false };
        matches!(relation.sense, Sense::Relation(_) | Sense::Is | Sense::Colon) && value.starts_value()
    }

    /// Of two words for one thing, as in `packet 2 is wrong`, the one that says more is kept.
    fn take_subject(&mut self, subject: Subject) -> Result<()> {
        let is_vague = |subject| matches!(subject, Subject::Packet | Subject::Polynomial | Subject::Symbol);
        match self.draft.subject {
            Some(earlier) if earlier == subject || is_vague(subject) => {}
            Some(earlier) if !is_vague(earlier) => return Err(self.parser.unexpected()),
            _ => self.draft.subject = Some(subject),
        }
        Ok(())
    }

    /// `so` makes a reason of all that came before.
    fn conclude(&mut self) -> Result<()> {
        self.finish_claim(Role::Statement)?;
        for claim in self.claims.iter_mut().rev().take_while(|claim| claim.role != Role::Reason) {
            claim.role = Role::Reason;
        }
        Ok(())
    }

    /// Ends the claim in hand, and starts one in the role `next`.
    fn finish_claim(&mut self, next: Role) -> Result<()> {
        if self.relation.is_some() {
            return Err(self.parser.unexpected());
        }
        let mut claim = std::mem::replace(&mut self.draft, empty_claim(next));
        if claim.sides.is_empty() {
            let Some(order) = claim.modulus.take() else {
                return if claim.subject.is_some() { Err(unreadable(self.parser.text, &claim.span)) } else { Ok(()) };
            };
            if let Some(last) = self.claims.last_mut() {
                if last.modulus.replace(order).is_some_and(|earlier| earlier != order) {
                    return Err(input_error!("That names two different fields.").at(&claim.span));
                }
                return Ok(());
            }
            // With no value, the field is what is being said.
            claim.subject.get_or_insert(Subject::Field);
            claim.sides.push(Side::equal_to(Expression::Number(order.into())));
        }
        self.claims.push(claim);
        Ok(())
    }
}
