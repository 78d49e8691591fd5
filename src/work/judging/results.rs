//! Judging what a working concludes: the message, the packets, the errors, the roots and the solutions.

use itertools::Itertools;

use crate::algebra::{Element, Poly, Unreduced};
use crate::board::phrase::{counted, named, payload, unit};
use crate::board::say;
use crate::engine::problem::{Code, Encoding};
use crate::engine::receiver::Ending;
use crate::notation::claims::Name;
use crate::practice::Mistake;
use crate::work::carry;
use crate::work::echelon::{Echelon, Row};
use crate::work::history::Slipped;
use crate::work::names::Deltas;
use crate::work::paper::Paper;
use crate::work::reading::{Places, Solutions, SymbolList};
use crate::work::ruling::{Objection, Ruling};

/// The first of the student's own polynomials that `fits`, as a ruling.
fn carried_by(own: Vec<Slipped<Poly>>, fits: impl Fn(&Poly) -> bool) -> Option<Ruling> {
    own.into_iter().find(|own| fits(&own.value)).map(|own| Ruling::carried(own.slip))
}

/// Right if `fits` the receiver's P or the sender's, with a remark where that makes a difference.
fn right_for_either_p(paper: &Paper, fits: impl Fn(&Poly) -> bool) -> Option<Ruling> {
    let givens = &paper.givens;
    // Where too few packets arrived, the student may have chosen one P among many.
    let chosen = paper.p().filter(|_| givens.points.len() < givens.length);
    if givens.p().or(chosen.as_ref()).is_some_and(&fits) {
        return Some(Ruling::right());
    }
    let remark = say!("That is what the receiver finds, though it is not what the sender had.");
    givens.decoded_p().filter(|poly| fits(poly)).map(|_| Ruling::Right(remark))
}

/// Judges a list of symbols.
pub fn symbols(paper: &Paper, list: SymbolList, said: &[Element]) -> Ruling {
    let Some(code) = paper.givens.code() else { return Ruling::beside_the_point() };
    let arrived = paper.givens.points.iter().map(|&(_, y)| y).collect_vec();
    match list {
        SymbolList::Message => message(paper, code, said),
        SymbolList::Received | SymbolList::Packets if said == arrived => Ruling::Right(say!("That is what arrived.")),
        SymbolList::Sent => codeword(paper, code, said),
        SymbolList::Received | SymbolList::Packets => {
            match carry::own_packets(paper).filter(|own| own.value.iter().map(|(_, y)| y).eq(said)) {
                Some(own) => Ruling::carried(own.slip),
                None if list == SymbolList::Packets => codeword(paper, code, said),
                None => Ruling::wrong(say!("That is not what arrived.")),
            }
        }
    }
}

fn message(paper: &Paper, code: &Code, said: &[Element]) -> Ruling {
    let givens = &paper.givens;
    let holds_it = |poly: &Poly| code.message(poly) == said;
    let xs = if code.encoding == Encoding::Secret { &[0] } else { &code.points[..code.length] };
    let is_values = matches!(code.encoding, Encoding::Values | Encoding::Secret);
    let own_values = carry::own_codeword(paper, xs).filter(|own| is_values && own.value == said);
    let excused = right_for_either_p(paper, holds_it).or_else(|| carried_by(carry::own_polys(paper), holds_it));
    if let Some(ruling) = excused.or(own_values.map(|own| Ruling::carried(own.slip))) {
        return ruling;
    }
    let payload = payload(code);
    if said.len() != xs.len() {
        return Ruling::wrong(say!("The {payload} has {}, not {}.", counted(xs.len(), "symbol"), said.len()));
    }
    if givens.points.len() < code.length && givens.p().is_none() {
        return Ruling::wrong(say!("That can't be known from so few {}s.", unit(code)));
    }
    let p = givens.p();
    let under = |encoding| p.is_some_and(|poly| Code { encoding, ..code.clone() }.message(poly) == said);
    let encodings = [Encoding::Values, Encoding::Coefficients, Encoding::CoefficientsHighFirst];
    let as_arrived = xs.iter().zip(said).all(|(&x, &y)| givens.points.contains(&(x, y)));
    let why = if p.is_some() {
        say!("That is not the {payload}.")
    } else {
        say!("That is not a {payload} that these {}s decode to.", unit(code))
    };
    Ruling::Wrong(Objection::new(why).suspecting([
        (Mistake::ReadWhatArrived, is_values && as_arrived && p.is_some()),
        (Mistake::Reversed, p.is_some_and(|poly| code.message(poly).iter().rev().eq(said))),
        (Mistake::OtherEncoding, code.encoding != Encoding::Secret && encodings.into_iter().any(under)),
    ]))
}

fn codeword(paper: &Paper, code: &Code, said: &[Element]) -> Ruling {
    if let Some(ruling) = right_for_either_p(paper, |poly| code.codeword(poly) == said) {
        return ruling;
    }
    if let Some(own) = carry::own_codeword(paper, &code.points).filter(|own| own.value == said) {
        return Ruling::carried(own.slip);
    }
    if said.len() != code.points.len() {
        return Ruling::wrong(say!("There are {}, not {}.", counted(code.points.len(), unit(code)), said.len()));
    }
    Ruling::wrong(say!("Those are not the values of `P` at the points."))
}

/// The x of the packets that changed, as the sender knows them and as the receiver finds them.
pub fn error_sets(paper: &Paper) -> Vec<Vec<Element>> {
    let givens = &paper.givens;
    givens.sent_p().into_iter().chain(givens.decoded_p()).map(|poly| givens.misses(poly)).collect()
}

/// Where the student's own E is 0, or their own P misses, because of a slip.
pub fn own_error_sets(paper: &Paper) -> Vec<Slipped<Vec<Element>>> {
    let givens = &paper.givens;
    let xs = || givens.points.iter().map(|&(x, _)| x);
    let by_e =
        carry::own_locator(paper).map(|own| Slipped { value: own.value.factor(givens.field, xs()).0, slip: own.slip });
    let by_p = carry::own_codeword(paper, &xs().collect_vec()).map(|own| {
        let missed = givens.points.iter().zip(own.value).filter(|&(&(_, y), value)| y != value);
        Slipped { value: missed.map(|(&(x, _), _)| x).collect_vec(), slip: own.slip }
    });
    // A P that misses more packets than were allowed for points to none of them.
    by_e.into_iter().chain(by_p.filter(|own| own.value.len() <= givens.errors())).collect()
}

fn are_among(said: &Places, all: &[Element]) -> bool {
    said.xs.iter().all(|x| all.contains(x)) && (!said.is_whole || all.iter().all(|x| said.xs.contains(x)))
}

/// Judges which packets changed.
pub fn errors(paper: &Paper, said: &Places) -> Ruling {
    let givens = &paper.givens;
    let Some(code) = givens.code() else { return Ruling::beside_the_point() };
    let sets = error_sets(paper);
    if sets.iter().any(|set| are_among(said, set)) {
        return Ruling::right();
    }
    if let Some(own) = own_error_sets(paper).into_iter().find(|own| are_among(said, &own.value)) {
        return Ruling::carried(own.slip);
    }
    let Some(changed) = sets.first() else {
        return Ruling::wrong(say!("That doesn't account for what arrived, by any `P` that the receiver can find."));
    };
    let Some(&stray) = said.xs.iter().find(|x| !changed.contains(x)) else {
        return Ruling::wrong(say!("That leaves out a {} that changed.", unit(code)));
    };
    let is_root = paper
        .truth
        .solution()
        .is_some_and(|values| givens.kind.is_some() && givens.e_of(&values).at(givens.field, stray) == 0);
    let why = if !givens.points.iter().any(|&(x, _)| x == stray) {
        say!("No {} arrived for `x = {stray}`.", unit(code))
    } else if is_root {
        say!(
            "`E` is 0 at {stray}, but with fewer errors than allowed for it has roots that mean nothing. \
             Compare `P` with what arrived."
        )
    } else {
        say!("The {} at `x = {stray}` didn't change.", unit(code))
    };
    let is_value = givens.points.iter().any(|&(x, y)| y == stray && changed.contains(&x));
    Ruling::Wrong(Objection::new(why).suspecting([
        (Mistake::FactorSign, !is_root && changed.contains(&givens.field.neg(stray))),
        (Mistake::RootAsValue, !is_root && is_value),
    ]))
}

/// Judges the roots of P in `evaluate`, or those of E.
pub fn roots(paper: &Paper, said: &Places) -> Ruling {
    let givens = &paper.givens;
    let field = givens.field;
    let (name, poly) = match (givens.evaluation(), paper.truth.solution()) {
        (Some(evaluation), _) if are_among(said, &evaluation.roots) => return Ruling::right(),
        (Some(evaluation), _) => ('P', evaluation.poly.clone()),
        (None, Some(values)) if givens.kind.is_some() => ('E', givens.e_of(&values)),
        (None, None) if givens.kind.is_some() => {
            let is_forced = error_sets(paper).last().is_some_and(|set| are_among(said, set));
            return if is_forced {
                Ruling::right()
            } else {
                Ruling::Unread(say!("That depends on `E`. Give it first."))
            };
        }
        (None, _) => return Ruling::beside_the_point(),
    };
    let are_roots_of = |poly: &Poly| {
        let (all, _) = poly.factor(field, said.xs.iter().copied());
        if poly.is_zero() {
            !said.is_whole || said.xs.iter().unique().count() == field.order() as usize
        } else {
            are_among(said, &all)
        }
    };
    if are_roots_of(&poly) {
        return Ruling::right();
    }
    let own = if name == 'E' { carry::own_locator(paper).into_iter().collect() } else { carry::own_polys(paper) };
    let xs = givens
        .evaluation()
        .map(|evaluation| evaluation.values.iter().map(|&(x, _)| x).collect_vec())
        .unwrap_or_default();
    let by_values = carry::own_codeword(paper, &xs).filter(|own| {
        let zeros = xs.iter().zip(&own.value).filter(|&(_, &value)| value == 0).map(|(&x, _)| x);
        name == 'P' && are_among(said, &zeros.collect_vec())
    });
    if let Some(ruling) = carried_by(own, are_roots_of).or(by_values.map(|own| Ruling::carried(own.slip))) {
        return ruling;
    }
    let Some(stray) = said.xs.iter().find(|&&x| poly.at(field, x) != 0) else {
        return Ruling::wrong(say!("That leaves out a root of `{name}`."));
    };
    let are_turned = said.xs.iter().all(|&x| poly.at(field, field.neg(x)) == 0);
    Ruling::Wrong(Objection::new(say!("`{name}({stray})` is not 0.")).suspecting([(Mistake::FactorSign, are_turned)]))
}

/// The equations that are being solved: the system's, or else those for P's coefficients.
fn equations_in_hand(paper: &Paper) -> (Vec<Row>, std::ops::Range<usize>) {
    let givens = &paper.givens;
    if givens.columns.is_empty() || !paper.left_out.is_empty() {
        (paper.kept_points().into_iter().map(|point| givens.through(point)).collect(), givens.p_columns())
    } else {
        (givens.equations.clone(), 0..givens.columns.len())
    }
}

/// The slip that led the student to a line that reads 0 = c.
fn own_contradiction(paper: &Paper) -> Option<Ruling> {
    paper.history.contradiction.map(Ruling::carried)
}

/// Judges how many solutions the equations have.
pub fn solutions(paper: &Paper, said: Solutions) -> Ruling {
    let (rows, columns) = equations_in_hand(paper);
    if rows.is_empty() {
        return Ruling::beside_the_point();
    }
    let field = paper.field();
    let echelon = Echelon::of(field, paper.givens.width(), &rows);
    let free = echelon.map(|echelon| columns.filter(|&column| echelon.pivot_row(column).is_none()).count());
    let count = free.map_or(Some(0), |free| Unreduced::from(field.order()).checked_pow(free as u32));
    let is_homogeneous = paper.givens.kind.is_some() && paper.givens.locator_sign().is_none();
    let is_many = free.is_some_and(|free| free > 0);
    let why = match said {
        Solutions::Exactly(said) if Some(said) == count => return Ruling::right(),
        Solutions::Exactly(0) if is_homogeneous && free == Some(0) => {
            return Ruling::Right(say!("None but all zeros."));
        }
        Solutions::Many if is_many => return Ruling::right(),
        Solutions::Infinite if is_many => {
            say!("There are several, but a finite field has only so many values to choose.")
        }
        Solutions::Exactly(0) => say!("The equations don't contradict each other."),
        _ => say!("That is not how many solutions there are."),
    };
    let says_none = said == Solutions::Exactly(0);
    match own_contradiction(paper).filter(|_| says_none) {
        Some(carried) => carried,
        None => {
            Ruling::Wrong(Objection::new(why).suspecting([(Mistake::ZeroRow, says_none && paper.history.has_zero_row)]))
        }
    }
}

/// Judges that an unknown can be chosen freely.
pub fn free(paper: &Paper, name: Name) -> Ruling {
    let Some(alias) = paper.glossary.alias(name) else { return Ruling::beside_the_point() };
    match paper.unchosen.about(alias.column) {
        Some(echelon) if echelon.value(alias.column).is_none() => Ruling::right(),
        _ => Ruling::wrong(say!("`{name}` can't take just any value.")),
    }
}

/// Judges that the receiver is beaten: that there are `too_many` errors, or else that no message is found.
pub fn beaten(paper: &Paper, too_many: bool) -> Ruling {
    let Some(decoding) = paper.givens.decoding() else { return Ruling::beside_the_point() };
    let is_miscorrected = matches!(decoding.ending, Ending::Miscorrected(_));
    let is_so = match decoding.ending {
        Ending::Decoded(_) => false,
        Ending::Miscorrected(_) => too_many,
        Ending::TooFew => !too_many,
        Ending::Remainder(_) | Ending::Inconsistent(_) | Ending::TooManyGuesses => true,
    };
    if is_so {
        return Ruling::right();
    }
    let by_remainder = carry::own_divisions(paper).into_iter().find(|own| !own.value.remainder.is_zero());
    if let Some(carried) = by_remainder.map(|own| Ruling::carried(own.slip)).or_else(|| own_contradiction(paper)) {
        return carried;
    }
    let why = match decoding.ending {
        Ending::TooFew => say!("The trouble is not errors."),
        _ => say!("There is a `P` near enough to what arrived."),
    };
    Ruling::Wrong(Objection::new(why).suspecting([(Mistake::AlwaysNoticed, is_miscorrected)]))
}

/// Takes up a guess: from here on P is whatever passes through the other packets.
pub fn guess(paper: &mut Paper, left_out: &[Element]) -> Ruling {
    let givens = paper.givens.clone();
    if let Some(stray) = left_out.iter().find(|&&stray| !givens.points.iter().any(|&(x, _)| x == stray)) {
        return Ruling::wrong(say!("Nothing arrived for `x = {stray}`."));
    }
    paper.left_out = left_out.to_vec();
    let kept = paper.kept_points();
    paper.truth.fit_p(&givens, &kept);
    paper.unchosen.fit_p(&givens, &kept);
    paper.glossary.give_a_to_p(&givens);
    paper.glossary.deltas = kept.get(..givens.length).map(|points| Deltas::by_x(givens.field, points.to_vec()));
    paper.history = Default::default();
    let unit = givens.code().map_or("packet", unit);
    Ruling::Noted(say!("That is a guess. The lines after it are held to all but {}.", named(unit, left_out)))
}
