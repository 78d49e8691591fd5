//! From the claims of a clause to what they assert about this problem.

use super::assertion::{Assertion, DivisionPart, PacketState, Places, Solutions, SymbolList, unclear};
use super::clauses::{Clause, Footing};
use super::lists;
use super::phrases::numbers;
use super::rewrite::rewritten;
use crate::board::{Text, say};
use crate::engine::problem::Script;
use crate::notation::claims::{Claim, ClaimReader, Expression, Name, Relation, Role, Said, Scope, Side, Subject};
use crate::work::names::P;
use crate::work::paper::Paper;

/// What some claims assert, or why that can't be told.
type Assertions = Result<Vec<Assertion>, Text>;

/// What `clause` asserts.
pub fn read(paper: &Paper, clause: Clause) -> Assertions {
    let mut claims = reader(paper, clause.text).read(clause.text).map_err(|error| Text::plain(&error.reason))?;
    for side in claims.iter_mut().flat_map(|claim| &mut claim.sides) {
        side.expression = rewritten(paper, &side.expression);
    }
    let reading = ClauseReading { paper, clause, words: clause.text.to_lowercase() };
    if let Some(assertions) = reading.values_of_x(&claims).or_else(|| reading.with_remainder(&claims)) {
        return Ok(assertions);
    }
    if claims.iter().any(|claim| claim.role == Role::Alternative) {
        return Err(say!("Only one thing at a time can be checked. Give each its own line."));
    }
    // A bare value or an error among other claims is likely to be part of a list that the reader could not gather.
    let is_bare = |claim: &Claim| claim.sides.len() == 1 && claim.subject.is_none() && claim.unit.is_none();
    if claims.len() > 1 && claims.iter().any(|claim| is_bare(claim) || claim.subject == Some(Subject::Error)) {
        return Err(unclear());
    }
    let mut assertions = Vec::new();
    // Beside other claims, `x = 2` only says where they hold.
    for claim in claims.iter().filter(|claim| !reading.gives_x(claim)) {
        assertions.extend(reading.of_claim(claim)?);
    }
    Ok(assertions)
}

/// Letters of the alphabet are symbols only where a value of P is given, since elsewhere they are names.
fn reader<'a>(paper: &'a Paper, text: &str) -> ClaimReader<'a> {
    match paper.givens.code().map(|code| &code.script) {
        Some(script @ Script::Alphabet(_)) if text.starts_with("P(") && !text.contains('x') => {
            ClaimReader::of_symbols(paper.field(), script)
        }
        _ => ClaimReader::new(paper.field()),
    }
}

/// A clause whose claims are being read.
struct ClauseReading<'a> {
    paper: &'a Paper,
    clause: Clause<'a>,
    /// Its text in lower case.
    words: String,
}

impl ClauseReading<'_> {
    /// Whether `claim` is `x = 2` or `i = 2`, where that letter is none of the unknowns.
    fn gives_x(&self, claim: &Claim) -> bool {
        let Some(&Expression::Name(name)) = claim.name() else { return false };
        let is_place = ['x', 'i'].contains(&name.letter) && self.paper.glossary.alias(name).is_none();
        is_place && claim.subject.is_none() && claim.relation() == Relation::Equal && claim.value().names().is_empty()
    }

    /// A clause that only gives values of x: `x = 2 or x = 5`.
    fn values_of_x(&self, claims: &[Claim]) -> Option<Vec<Assertion>> {
        let is_value =
            |claim: &Claim| self.gives_x(claim) || (claim.role == Role::Alternative && claim.sides.len() == 1);
        if !self.gives_x(claims.first()?) || !claims.iter().all(is_value) {
            return None;
        }
        let mut assertions: Vec<_> = claims.iter().flat_map(|claim| working(claim, 1)).collect();
        let xs = claims.iter().map(|claim| numbers(self.paper, claim.value())).collect::<Option<Vec<_>>>()?.concat();
        let is_answer = self.paper.is_only_line && self.clause.footing == Footing::Whole;
        let are_roots = is_answer || claims.iter().any(|claim| claim.role == Role::Alternative);
        assertions.push(if are_roots {
            Assertion::Roots(Places { xs, is_whole: false })
        } else {
            Assertion::ValuesOfX(xs)
        });
        Some(assertions)
    }

    /// `4x + 4 remainder 4`, perhaps after the division that gives it.
    fn with_remainder(&self, claims: &[Claim]) -> Option<Vec<Assertion>> {
        let [division, remainder] = claims else { return None };
        if division.subject.is_some() || remainder.subject != Some(Subject::Remainder) {
            return None;
        }
        let scope = Scope::new(self.paper.field());
        let quotient = scope.poly(division.value()).ok()?;
        let rest = scope.poly(remainder.value()).ok()?;
        let written = division.expressions().find_map(|side| match side {
            Expression::Quotient(above, below) if scope.poly(above).is_ok() && scope.poly(below).is_ok() => {
                Some((above, below))
            }
            _ => None,
        });
        let mut assertions = Vec::new();
        if let Some((above, below)) = written {
            let product = Expression::Product(vec![(**below).clone(), division.value().clone()]);
            let identity = Expression::Sum(vec![product, remainder.value().clone()]);
            assertions.push(Assertion::equation((**above).clone(), identity));
            // It may be a division of whole numbers, as in Euclid's algorithm.
            if below.names().is_empty() {
                return Some(assertions);
            }
        }
        let parts =
            [Assertion::Division(DivisionPart::Quotient, quotient), Assertion::Division(DivisionPart::Remainder, rest)];
        assertions.splice(0..0, parts);
        Some(assertions)
    }

    fn of_claim(&self, claim: &Claim) -> Assertions {
        if claim.strange_word().is_some() {
            return Err(say!("Its words weren't understood."));
        }
        if self.is_correction(claim) {
            return Err(say!("Say which packet, as in “packet 1 should be …”."));
        }
        if let Some(modulus) = claim.modulus.filter(|&modulus| modulus != u64::from(self.paper.field().order())) {
            return Ok(vec![Assertion::Congruence(claim.sides.clone(), modulus)]);
        }
        if let Some(unit) = claim.unit {
            return self.count(claim, unit).map(|assertion| vec![assertion]).ok_or_else(unclear);
        }
        let is_value_of_p = matches!(claim.name(), Some(Expression::Call(_, argument)) if argument.names().is_empty());
        match claim.subject.or_else(|| self.subject_by_name(claim)) {
            Some(Subject::Packet) if self.may_be_what_arrived(claim) => {
                Err(say!("Say whether that is what arrived, or what it should be."))
            }
            Some(Subject::Message | Subject::Packet | Subject::Symbol) if is_value_of_p => self.of_formulas(claim),
            Some(Subject::Row | Subject::Polynomial | Subject::Solution) if claim.sides.len() > 1 => {
                self.of_formulas(claim)
            }
            Some(subject) => self.of_subject(claim, subject).ok_or_else(unclear),
            None => self.of_formulas(claim),
        }
    }

    /// Whether `claim` gives a value to a packet that changed, and doesn't say that it means P's.
    fn may_be_what_arrived(&self, claim: &Claim) -> bool {
        let givens = &self.paper.givens;
        let Some(Expression::Call(P, place)) = claim.name() else { return false };
        let Ok(x) = Scope::new(givens.field).number(place) else { return false };
        let is_intact = givens.p().is_some_and(|poly| !givens.misses(poly).contains(&x));
        let words = self.clause.text.get(claim.span.clone()).unwrap_or_default().to_lowercase();
        givens.code().is_some() && !is_intact && !words.contains("should") && !words.contains("p(")
    }

    /// Whether the clause may be about one place only, as `no root at 1` is.
    fn may_be_local(&self) -> bool {
        self.clause.footing < Footing::Part || self.words.contains(" at ")
    }

    /// Whether `claim` is like `the 1 should be 0`, which mends a value and is no equation.
    fn is_correction(&self, claim: &Claim) -> bool {
        let is_given = match &claim.sides[0].expression {
            Expression::Name(name) => name.letter == 'r' && name.index.is_some(),
            first => matches!(first, Expression::Number(_)),
        };
        is_given && claim.sides.len() > 1 && self.words.contains("should")
    }

    /// Whether `claim` is like `error at α^3` or `error at 2 (mod 7)`.
    fn is_worked_place(&self, claim: &Claim) -> bool {
        let is_worked = claim.modulus.is_some() || !claim.value().names().is_empty();
        is_worked && claim.sides.len() == 1 && self.words.contains(" at ")
    }

    /// What `r(x) = …`, `e = …` and the like are about.
    fn subject_by_name(&self, claim: &Claim) -> Option<Subject> {
        let named = claim.name()?;
        let name = named.as_name()?;
        let givens = &self.paper.givens;
        let is_at_number = matches!(named, Expression::Call(_, argument) if argument.names().is_empty());
        let is_taken = self.paper.glossary.alias(name).is_some() || self.paper.glossary.known.contains_key(&name);
        let value = Scope::new(givens.field).poly(claim.value()).ok()?;
        match (name.letter, name.index) {
            _ if is_at_number || is_taken => None,
            ('r' | 'R', None) if givens.division().is_some() || givens.kind.is_some() => Some(Subject::Remainder),
            ('q' | 'Q', None) if givens.division().is_some_and(|division| value != division.dividend) => {
                Some(Subject::Quotient)
            }
            ('e', _) if givens.kind.is_some() => Some(Subject::Root),
            _ => None,
        }
    }

    /// `no roots` or `many solutions`.
    fn count(&self, claim: &Claim, unit: Subject) -> Option<Assertion> {
        let [Side { relation, expression }] = &claim.sides[..] else { return None };
        let count = match expression {
            Expression::Number(number) => Solutions::Exactly(*number),
            Expression::Said(Said::None) => Solutions::Exactly(0),
            Expression::Said(Said::Many) => Solutions::Many,
            Expression::Said(Said::Infinite) => Solutions::Infinite,
            _ => return None,
        };
        match (unit, relation, count) {
            (Subject::Solution, Relation::Equal, _) => Some(Assertion::Solutions(count)),
            (Subject::Root, Relation::Equal, Solutions::Exactly(0)) if !self.may_be_local() => {
                Some(Assertion::Roots(Places { xs: Vec::new(), is_whole: true }))
            }
            (Subject::Remainder, Relation::Equal, Solutions::Exactly(0)) => {
                Some(Assertion::Division(DivisionPart::Remainder, Default::default()))
            }
            _ => None,
        }
    }

    fn of_subject(&self, claim: &Claim, subject: Subject) -> Option<Vec<Assertion>> {
        let paper = self.paper;
        let value = claim.value();
        let scope = Scope::new(paper.field());
        if subject == Subject::Degree {
            let [of, Side { relation, expression }] = &claim.sides[..] else { return None };
            return Some(vec![Assertion::Degree(of.expression.as_name()?, *relation, scope.whole_number(expression)?)]);
        }
        if claim.relation() != Relation::Equal {
            return None;
        }
        let places = |plural: &str| {
            let xs = if *value == Expression::Said(Said::None) { Vec::new() } else { numbers(paper, value)? };
            Some(Places { is_whole: xs.is_empty() || self.words.contains(plural) || self.words.contains("only"), xs })
        };
        // In `the remainder of Q/E is 0`, the first side is what the words are about, and is not equal to the rest.
        let is_labelled =
            self.words.contains(" of ") || claim.name().is_some_and(|name| !matches!(name, Expression::Call(P, _)));
        let assertion = match subject {
            Subject::Message | Subject::Secret if paper.givens.code().is_some() => {
                Assertion::Symbols(SymbolList::Message, numbers(paper, value)?)
            }
            Subject::Quotient if self.words.contains("term") => {
                Assertion::Division(DivisionPart::Any, scope.poly(value).ok()?)
            }
            Subject::Quotient => Assertion::Division(DivisionPart::Quotient, scope.poly(value).ok()?),
            Subject::Remainder => Assertion::Division(DivisionPart::Remainder, scope.poly(value).ok()?),
            // In `r2 = 1 is wrong`, the 1 is not a place. Plain numbers are left to the reader of packets.
            Subject::Error if self.words.contains('?') || !(names_a_place(claim) || self.is_worked_place(claim)) => {
                return None;
            }
            Subject::Error => Assertion::Packets(PacketState::Changed, places("errors")?),
            Subject::Root => Assertion::Roots(places("roots")?),
            Subject::Solution if *value == Expression::Said(Said::None) => Assertion::Solutions(Solutions::Exactly(0)),
            Subject::Solution => return lists::solution(self.paper, value),
            Subject::Row | Subject::Packet | Subject::Polynomial if !matches!(value, Expression::Number(_)) => {
                return lists::read(self.paper, self.clause, value).ok();
            }
            Subject::Unknown if !self.words.contains(" of ") && claim.name().is_some() => {
                return self.of_formulas(claim).ok();
            }
            // What is said of anything else goes unchecked, but its arithmetic needn't.
            _ => return Some(working(claim, is_labelled.into())).filter(|working| !working.is_empty()),
        };
        let mut assertions = working(claim, is_labelled.into());
        assertions.push(assertion);
        Some(assertions)
    }

    /// A claim with no words in it.
    fn of_formulas(&self, claim: &Claim) -> Assertions {
        let is_row_name = |name: &Name| name.letter == 'R' && name.index.is_some();
        let names: Vec<Name> = claim.expressions().flat_map(Expression::names).collect();
        if names.iter().any(is_row_name) && !names.iter().any(|&name| self.paper.glossary.alias(name).is_some()) {
            // A row operation claims nothing, but the row that it gives does.
            return Ok(lists::row(self.paper, claim.value().parts()).into_iter().collect());
        }
        if let [only] = &claim.sides[..] {
            return if only.relation == Relation::Equal {
                lists::read(self.paper, self.clause, &only.expression)
            } else {
                Err(unclear())
            };
        }
        if let [Side { expression: Expression::List(left), .. }, right] = &claim.sides[..]
            && let Some(row) = lists::row(self.paper, left.iter().chain([&right.expression]).collect())
        {
            return Ok(vec![row]);
        }
        let is_size =
            |name: &Name| ['n', 'k'].map(Name::of).contains(name) && self.paper.glossary.alias(*name).is_none();
        if !names.is_empty() && names.iter().all(is_size) {
            return Ok(vec![Assertion::Sizes(claim.sides.clone())]);
        }
        let mut listed = claim.clone();
        for side in &mut listed.sides {
            if let Expression::Tuple(items) = &side.expression {
                side.expression = Expression::List(items.clone());
            }
        }
        let is_list = |side: &Expression| matches!(side, Expression::List(_));
        if listed.expressions().any(is_list) && !listed.expressions().all(is_list) {
            return Err(unclear());
        }
        Ok(listed.entries().into_iter().map(|entry| Assertion::Chain(entry.sides)).collect())
    }
}

/// Whether `claim` starts `x =`, `i =` or `e =`.
fn names_a_place(claim: &Claim) -> bool {
    matches!(claim.name(), Some(Expression::Name(name)) if "xie".contains(name.letter))
}

/// The links of `claim` from the side at `first` on, as a chain for each entry of its lists.
fn working(claim: &Claim, first: usize) -> Vec<Assertion> {
    if claim.sides.len() < first + 2 {
        return Vec::new();
    }
    claim.entries().into_iter().map(|entry| Assertion::Chain(entry.sides[first..].to_vec())).collect()
}
