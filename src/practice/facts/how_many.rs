//! Questions that count polynomials.

use super::setter::Setter;
use crate::algebra::Poly;
use crate::board::phrase::{brief_points, counted, point, poly};
use crate::board::say;
use crate::lesson::Question;
use crate::practice::draft::Draft;

/// How many ways there are to fill `slots` with elements.
fn ways(setter: &Setter, slots: usize) -> usize {
    setter.order().pow(slots as u32)
}

/// How many polynomials have at most this degree?
pub fn up_to_degree(setter: &mut Setter) -> Question {
    let order = setter.order();
    let degree = setter.between(1, 3);
    let slots = degree + 1;
    let answer = ways(setter, slots);
    let last = Poly::new(vec![setter.field.order() - 1; slots]);
    Draft::new(say!("{}, how many polynomials have degree at most {degree}? Count 0 too.", setter.opening()), answer)
        .hint(say!("Choose each coefficient in turn."))
        .hint(say!("There are {slots} coefficients, and each has {order} possible values."))
        .foresee(ways(setter, degree), say!("That leaves out a coefficient: degree {degree} has {slots}."))
        .foresee(answer - ways(setter, degree), say!("That is degree exactly {degree}. Lower degrees count too."))
        .foresee(order * slots, say!("The choices multiply: each goes with every choice of the others."))
        .explain(say!(
            "Each of {slots} coefficients has {order} values: `{order}^{slots} = {answer}`. They run from 0 to `{}`.",
            poly(&last)
        ))
}

/// How many polynomials have just this degree?
pub fn of_exact_degree(setter: &mut Setter) -> Question {
    let order = setter.order();
    let leads = order - 1;
    let degree = setter.between(2, 3);
    let answer = leads * ways(setter, degree);
    let lower = setter.poly(degree - 1);
    Draft::new(say!("{}, how many polynomials have degree exactly {degree}?", setter.opening()), answer)
        .hint(say!("One coefficient has fewer choices than the others."))
        .hint(say!("That of `x^{degree}` can't be 0. The other {degree} can be anything."))
        .foresee(ways(setter, degree + 1), say!("That is degree at most {degree}. The leading coefficient can't be 0."))
        .foresee(leads.pow(degree as u32 + 1), say!("Only the leading coefficient can't be 0. The others can."))
        .foresee(ways(setter, degree), say!("The leading coefficient need not be 1."))
        .explain(say!(
            "The leading coefficient has {leads} values and the others {order}: `{leads}*{order}^{degree} = {answer}`. \
             It can't be 0, since `0x^{degree} + {}` has degree {}.",
            poly(&lower),
            lower.degree()
        ))
}

/// How many error locators could there be?
pub fn monic(setter: &mut Setter) -> Question {
    let order = setter.order();
    let degree = setter.between(2, 3);
    let answer = ways(setter, degree);
    let mut last = vec![setter.field.order() - 1; degree];
    last.push(1);
    Draft::new(say!("{}, how many polynomials have the leading term `x^{degree}`?", setter.opening()), answer)
        .hint(say!("Count only the coefficients that are still to choose."))
        .hint(say!("The first is 1, and {degree} more follow it."))
        .foresee(answer * order, say!("The leading coefficient is 1, so it is no choice."))
        .foresee(answer * (order - 1), say!("That allows any leading coefficient but 0. Here it is 1."))
        .explain(say!(
            "After the leading 1 come {degree} free coefficients, as in an error locator: \
             `{order}^{degree} = {answer}`. They run from `x^{degree}` to `{}`.",
            poly(&Poly::new(last))
        ))
}

/// How many polynomials go through these points?
pub fn through_points(setter: &mut Setter) -> Question {
    let order = setter.order();
    let degree = setter.between(2, 3);
    let given = setter.between(1, degree);
    let free = degree + 1 - given;
    let answer = ways(setter, free);
    let base = setter.poly(given - 1);
    let xs = setter.places(given);
    let points = brief_points(setter.points(&base, &xs));
    let text = say!("{}, how many polynomials of degree at most {degree} go through `{points}`?", setter.opening());
    Draft::new(text, answer)
        .hint(say!("Each further point that it takes to fix the polynomial can have any value."))
        .hint(say!("It takes {} points, and you have {given}.", degree + 1))
        .foresee(1, say!("It takes {} points to leave only one.", degree + 1))
        .foresee(answer / order, say!("That is one choice too few: degree {degree} takes {} points.", degree + 1))
        .foresee(ways(setter, degree + 1), say!("That is all of them, through these points or not."))
        .explain(say!(
            "{} would fix one, with {order} values for each: `{order}^{free} = {answer}`. \
             Two of them are `{}` and `{}`.",
            counted(free, "more point"),
            poly(&base),
            poly(&setter.meeting(&base, &xs))
        ))
}

/// How many polynomials of just this degree go through these points?
pub fn of_exact_degree_through_points(setter: &mut Setter) -> Question {
    let degree = setter.between(2, 3);
    let given = setter.between(1, degree);
    let all = ways(setter, degree + 1 - given);
    let lower = ways(setter, degree - given);
    let answer = all - lower;
    let base = setter.poly(given - 1);
    let xs = setter.places(given);
    let points = brief_points(setter.points(&base, &xs));
    let text = say!("{}, how many polynomials of degree exactly {degree} go through `{points}`?", setter.opening());
    Draft::new(text, answer)
        .hint(say!("Count those of degree at most {degree}, and take away the ones that fall short."))
        .hint(say!("{all} have degree at most {degree}. How many have degree at most {}?", degree - 1))
        .foresee(all, say!("That is degree at most {degree}, and not all of those reach it."))
        .foresee(lower, say!("That is how many fall short of degree {degree}."))
        .explain(say!(
            "{all} of degree at most {degree} go through. Take away the {lower} of lower degree, \
             such as `P(x) = {}`: `{all} - {lower} = {answer}`.",
            poly(&base)
        ))
}

/// How many lines go through these three points?
pub fn through_too_many_points(setter: &mut Setter) -> Question {
    let line = setter.poly(1);
    let xs = setter.places(3);
    let mut points = setter.points(&line, &xs);
    let on_line = points[2];
    let does_fit = setter.dice.pick(&[true, false]);
    if !does_fit {
        points[2].1 = setter.field.add(on_line.1, setter.element(1));
    }
    let third = if does_fit { "the third point" } else { "and so it misses the third point" };
    let text = say!(
        "{}, how many polynomials of degree at most 1 go through `{}`?{}",
        setter.opening(),
        brief_points(points),
        setter.rules()
    );
    Draft::new(text, usize::from(does_fit))
        .hint(say!("Two points fix a line. A third can only agree with it or not."))
        .hint(say!("The line through the first two is `{}`.", poly(&line)))
        .foresee(0, say!("A point too many does no harm if it lies on the line. Try it."))
        .foresee(1, say!("Any two of them fix a line, but the third need not lie on it. Try it."))
        .foresee(setter.order(), say!("Two points leave no choice, and a third can't add any."))
        .explain(say!("Only `{}` fits the first two. It goes through `{}`, {third}.", poly(&line), point(on_line)))
}

/// How many polynomials have as many roots as their degree?
pub fn with_all_roots(setter: &mut Setter) -> Question {
    let order = setter.order();
    let leads = order - 1;
    let degree = setter.between(2, 3);
    let ordered: usize = (0..degree).map(|taken| order - taken).product();
    let sets = ordered / (1..=degree).product::<usize>();
    let answer = leads * sets;
    let lead = setter.element(2);
    let roots = setter.places(degree);
    let text = say!("{}, how many polynomials of degree {degree} have {degree} different roots?", setter.opening());
    Draft::new(text, answer)
        .hint(say!("Such a polynomial is a number times a factor for each root."))
        .hint(say!("Choose {degree} of the {order} elements, in no order, and then a leading coefficient."))
        .foresee(sets, say!("That counts the sets of roots. Each can have any leading coefficient but 0."))
        .foresee(order * sets, say!("The leading coefficient can't be 0."))
        .foresee(leads * ordered, say!("The same roots in another order give the same polynomial."))
        .explain(say!(
            "There are {sets} sets of {degree} roots, and {leads} leading coefficients: `{sets}*{leads} = {answer}`. \
             One is `{lead}{} = {}`.",
            setter.factors(&roots),
            poly(&setter.with_roots(&roots).scale(setter.field, lead))
        ))
}

/// How many quadratics have no root?
pub fn without_roots(setter: &mut Setter) -> Question {
    let order = setter.order();
    let all = ways(setter, 2);
    let pairs = order * (order - 1) / 2;
    let answer = all - pairs - order;
    let example = setter.rootless(2);
    Draft::new(say!("{}, how many polynomials `x^2 + bx + c` have no root?", setter.opening()), answer)
        .hint(say!("Count those that have a root, and take them from all {all}."))
        .hint(say!("One with a root is `(x - r)(x - s)`, where `r` and `s` are in no order and may be equal."))
        .foresee(all - pairs, say!("Those with the same root twice have a root too."))
        .foresee(0, say!("`(x - r)(x - s)` and `(x - s)(x - r)` are the same, so products don't make them all."))
        .explain(say!(
            "Of all {all}, {pairs} have two different roots and {order} have one twice, which leaves {answer}. \
             One is `{}`, which is {}.",
            poly(&example),
            setter.values(&example)
        ))
}
