//! Questions on Fermat's little theorem, and on polynomials as functions.

use super::setter::Setter;
use crate::algebra::{Element, Poly};
use crate::board::phrase::{brief_list, difference, equals, poly, power as power_of, product};
use crate::board::{Text, say};
use crate::lesson::Question;
use crate::practice::draft::Draft;

/// The theorem, for this field.
fn theorem(setter: &Setter) -> String {
    format!("`a^{} {} 1` for every `a` but 0", setter.order() - 1, equals(setter.field))
}

fn idea(setter: &Setter) -> Text {
    say!("By Fermat's little theorem, {}.", theorem(setter))
}

/// An exponent of two digits or so, which leaves `rest` when whole cycles of powers are taken out.
fn large_exponent(setter: &mut Setter, rest: usize) -> usize {
    setter.between(2, 12) * (setter.order() - 1) + rest
}

/// What is this large power?
pub fn power(setter: &mut Setter) -> Question {
    let field = setter.field;
    let cycle = setter.order() - 1;
    let base = setter.between(2, cycle - 1) as Element;
    let rest = setter.between(1, 3);
    let exponent = large_exponent(setter, rest);
    let raised = |exponent: usize| field.pow(base, exponent as u32);
    let answer = raised(rest);
    let sign = equals(field);
    Draft::new(say!("{}, what is `{base}^{exponent}`?{}", setter.opening(), setter.rules()), answer)
        .in_field(field)
        .hint(idea(setter))
        .hint(say!("So take every {cycle} that you can out of the exponent {exponent}."))
        .foresee(
            raised(exponent % setter.order()),
            say!("That is what reducing the exponent mod {} gives. Powers repeat every {cycle}.", setter.order()),
        )
        .explain(say!(
            "The powers of {base} run `{}` and then repeat. `{exponent} = {}*{cycle} + {rest}`, \
             so `{base}^{exponent} {sign} {base}^{rest} {sign} {answer}`.",
            brief_list((1..=cycle).map(raised).collect::<Vec<_>>()),
            exponent / cycle
        ))
}

/// What is the value of this polynomial of high degree?
pub fn value(setter: &mut Setter) -> Question {
    let field = setter.field;
    let order = setter.order();
    let x = setter.between(2, order - 2) as Element;
    let rest = setter.between(2, 3);
    let exponent = large_exponent(setter, rest);
    let line = setter.poly(1);
    let with_power = |exponent| setter.sum(&Poly::monomial(1, exponent), &line);
    let lowered = with_power(rest);
    let answer = lowered.at(field, x);
    let text =
        say!("{}, `P(x) = {}`. What is `P({x})`?{}", setter.opening(), poly(&with_power(exponent)), setter.rules());
    Draft::new(text, answer)
        .in_field(field)
        .hint(idea(setter))
        .hint(say!("So `x^{exponent}` has the same values as `x^{rest}`."))
        .foresee(
            with_power(exponent % order).at(field, x),
            say!("That is what reducing the exponent mod {order} gives. Powers repeat every {}.", order - 1),
        )
        .explain(say!(
            "Since {}, `P` has the same values as `{}`. At {x} that is {answer}.",
            theorem(setter),
            poly(&lowered)
        ))
}

/// How many roots have the two polynomials that the theorem is about?
pub fn roots_of_unity(setter: &mut Setter) -> Question {
    let order = setter.order();
    let low = setter.between(0, 1);
    let high = order - 1 + low;
    let asked = Poly::monomial(1, high).sub(setter.field, &Poly::monomial(1, low));
    let written = difference(setter.field, power_of('x', high), poly(&Poly::monomial(1, low)));
    Draft::new(say!("{}, how many different roots does `{written}` have?", setter.opening()), high)
        .hint(idea(setter))
        .hint(say!("That settles every `x` but 0. Try 0 by itself."))
        .foresee(order, say!("0 is not a root: no power of it is 1."))
        .foresee(order - 1, say!("0 is a root too."))
        .foresee(2 + low, say!("That is so over the reals. Here many more numbers have a power that is 1."))
        .explain(say!("By Fermat, {}. So `{written}` is {}.", theorem(setter), setter.values(&asked)))
}

/// Which power is the inverse?
pub fn inverse_as_power(setter: &mut Setter) -> Question {
    let field = setter.field;
    let cycle = setter.order() - 1;
    let answer = cycle - 1;
    let base = setter.between(2, answer) as Element;
    let inverse = field.pow(base, answer as u32);
    let opening = setter.opening();
    let text =
        say!("{opening}, what is the least `k` above 0 for which `a^k` is the inverse of `a`, for all `a` but 0?");
    Draft::new(text, answer)
        .hint(idea(setter))
        .hint(say!("Write `a^{cycle}` as `a` times another power."))
        .foresee(cycle, say!("That power is 1. The inverse is the one before it."))
        .foresee(cycle + 1, say!("That power is `a` again."))
        .explain(say!(
            "`a*a^{answer} = a^{cycle}`, which is 1 by Fermat. For example, `{base}^{answer} {} {inverse}`, and `{}`.",
            equals(field),
            product(field, base, inverse)
        ))
}

/// Which low power is the same function as this high one?
pub fn same_function(setter: &mut Setter) -> Question {
    let order = setter.order();
    let cycle = order - 1;
    let answer = setter.dice.pick(&[1, 2, 3, cycle - 1, cycle]);
    let exponent = large_exponent(setter, answer);
    let opening = setter.opening();
    let text = say!("{opening}, what is the least `k` for which `x^k` and `x^{exponent}` agree at every `x`?");
    let mut draft = Draft::new(text, answer)
        .hint(idea(setter))
        .hint(say!("Take {cycle} from the exponent as often as you can, but mind `x = 0`."));
    if answer == cycle {
        draft = draft.foresee(0, say!("That fails at `x = 0`, where `x^0` is 1 and `x^{exponent}` is 0."));
    }
    draft
        .foresee(exponent % order, say!("That reduces the exponent mod {order}. Powers repeat every {cycle}."))
        .explain(say!(
            "Powers repeat every {cycle}, and `{exponent} = {}*{cycle} + {answer}`. \
             They are different polynomials, but both are {}.",
            (exponent - answer) / cycle,
            setter.values(&Poly::monomial(1, exponent))
        ))
}

/// What degree does it take to write any function?
pub fn degree_enough(setter: &mut Setter) -> Question {
    let order = setter.order();
    let answer = order - 1;
    let spike = Poly::monomial(1, 0).sub(setter.field, &Poly::monomial(1, answer));
    let text = say!(
        "{}, what is the least `d` such that any table of values, one for each `x`, \
         is that of a polynomial of degree at most `d`?",
        setter.opening()
    );
    Draft::new(text, answer)
        .hint(say!("A table of values is a list of points."))
        .hint(say!("There are {order} points. What degree do they fix?"))
        .foresee(order, say!("`x^{order}` has the same values as `x`, so it is never needed."))
        .foresee(order - 2, say!("A table with one value that is not 0 has {answer} roots."))
        .explain(say!(
            "The {order} points fix a polynomial of degree at most {answer}. Some need it all: \
             `{}` is {}, and has {answer} roots.",
            poly(&spike),
            setter.values(&spike)
        ))
}

/// How many terms are left when a sum is raised to the field's order?
pub fn binomial(setter: &mut Setter) -> Question {
    let order = setter.order();
    let constant = setter.element(2);
    let sum = Poly::new(vec![constant, 1]);
    let expanded = (1..order).fold(sum.clone(), |so_far, _| so_far.mul(setter.field, &sum));
    let vanishing = if setter.field.poly().is_some() { "even".into() } else { format!("a multiple of {order}") };
    let opening = setter.opening();
    let text = say!("{opening}, `(x + {constant})^{order}` is multiplied out. How many of its terms are not 0?");
    Draft::new(text, expanded.terms().count())
        .hint(say!("Each term comes a number of times, which is a binomial coefficient."))
        .hint(say!("The second term comes {order} times. What is anything added up {order} times?"))
        .foresee(order + 1, say!("That is so over the reals. Here most of them reduce to 0."))
        .explain(say!(
            "Every binomial coefficient but the first and the last is {vanishing}, and so counts as 0. \
             That leaves `x^{order} + {constant}^{order}`, which by Fermat is `{}`.",
            poly(&expanded)
        ))
}
