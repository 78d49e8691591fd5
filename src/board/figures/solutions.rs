//! Why any solution of the equations gives the same P.

use itertools::Itertools;

use super::distance::arrivals;
use super::{Shown, line, numbers, table, windowed};
use crate::algebra::{Element, Poly};
use crate::board::narrate::pair::{as_factors, sign};
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Text, math, say};
use crate::engine::figures::welch::*;

pub fn family(it: &Family, at: FamilyBeat) -> Shown<'_> {
    let (field, free) = (it.members[0].1.equations.system.field, unknown(it.free));
    let written = |index: usize| {
        let (_, pair, quotient) = &it.members[index];
        [brief_signed(field, &pair.e, sign(pair)), brief_poly(&pair.q), brief_poly(quotient)]
    };
    let row = |index| {
        let beat = if index < 2 { FamilyBeat::Member(index) } else { FamilyBeat::All };
        line(math!("{}", it.members[index].0), numbers(written(index)), Mark::of(beat, at))
    };
    let words = match at {
        FamilyBeat::Member(index) => {
            let [e, q, quotient] = written(index);
            let opening = if index == 0 {
                format!("`{free}` is free, so we may pick it.")
            } else {
                "Another choice solves the equations just as well.".into()
            };
            (
                say!("Take `{free} = {}`", it.members[index].0),
                math!("Q ÷ E = {quotient}"),
                say!("{opening} It gives `E(x) = {e}` and `Q(x) = {q}`."),
            )
        }
        FamilyBeat::All => (
            say!("Every choice"),
            say!("{} pairs", field.order()),
            say!("Each value of `{free}` gives another pair `(Q, E)`, and every pair has the same quotient."),
        ),
        FamilyBeat::Verdict => (
            say!("The spare factor cancels"),
            math!("P(x) = {}", written(0)[2]),
            say!(
                "With fewer errors than allowed, `E` has a factor to spare, and `Q` carries the same one. Its root can be anywhere, so it says nothing about the packets."
            ),
        ),
    };
    let head = line(math!("{free}"), numbers(["E(x)", "Q(x)", "Q ÷ E"]), Mark::Heading);
    let rows = itertools::chain([head], (0..it.members.len()).map(row)).collect();
    Shown::new(windowed("All the solutions", it.members.len(), field.order()), vec![table(rows)], words)
}

pub fn cross(it: &Cross, at: CrossBeat) -> Shown<'_> {
    use CrossBeat::*;
    let (equations, (q, e), (q2, e2)) = (&it.first.equations, (&it.first.q, &it.first.e), (&it.second.0, &it.second.1));
    let (field, points, name) = (equations.system.field, &equations.points, product_name(equations.form));
    let crossed = |label: Text, a: &Poly, b: &Poly| {
        let cell = |(index, &(x, _)): (usize, &(Element, _))| {
            Cell::math(field.mul(a.at(field, x), b.at(field, x))).marked(Mark::of(Point(index), at))
        };
        line(label, points.iter().enumerate().map(cell), Mark::Hidden.when(at < Point(0)))
    };
    let mut rows = arrivals(points);
    let one = Poly::monomial(1, 0);
    rows.extend([
        crossed(math!("E"), e, &one),
        crossed(math!("E′"), e2, &one),
        crossed(math!("{name}′E"), q2, e),
        crossed(math!("{name}E′"), q, e2),
    ]);
    let formula = |left: String, poly: &Poly, factors: Option<String>, beat| {
        let factors = factors.map(|factors| format!(" {} {factors}", equals(field))).unwrap_or_default();
        Formula::new(math!("{left}"), math!("= {}{factors}", brief_poly(poly))).marked(Mark::of(beat, at))
    };
    let factored = |locator: &Poly| {
        let (roots, cofactor) = locator.factor(field, it.bad.iter().copied());
        as_factors(&roots, &cofactor)
    };
    // Once the quotient is known, it shows as the factor that is left when E cancels.
    let in_brackets = |factors: String| if factors.contains('(') { factors } else { format!("({factors})") };
    let with_p = |locator| {
        factored(locator)
            .filter(|_| at >= Quotient)
            .map(|factors| format!("{}({})", in_brackets(factors), brief_poly(&it.poly)))
    };
    let pairs = vec![
        formula(name.into(), q, with_p(e), Exists),
        formula("E".into(), e, factored(e), Exists),
        formula(format!("{name}′"), q2, with_p(e2), Second),
        formula("E′".into(), e2, factored(e2), Second),
    ];
    let degrees = (equations.form.counts().0 - 1, e.degree().max(e2.degree()));
    let words = match at {
        Exists => (
            say!("A solution exists"),
            Text::default(),
            say!(
                "Take an `E` that is 0 at {}, with other factors to make up its degree, and let `{name} = P*E`. That satisfies every equation, so the system is never inconsistent.",
                if it.bad.is_empty() {
                    "every changed packet".into()
                } else {
                    format!("the changed {}", named("packet", &it.bad))
                }
            ),
        ),
        Second => (
            say!("Here is another"),
            math!("{name}′, E′"),
            say!(
                "Row reduction might hand us this one instead. Is `{name}′ ÷ E′ = {name} ÷ E`? Multiply both sides by `EE′`, as with fractions: the question is whether `{name}′E = {name}E′`."
            ),
        ),
        Point(index) => {
            let (x, r) = points[index];
            let (first, second) = (e.at(field, x), e2.at(field, x));
            let zero = if first == 0 || second == 0 { " A 0 does no harm, since we only multiplied." } else { "" };
            (
                say!("At `x = {x}`"),
                say!("both are {}", field.mul(q2.at(field, x), first)),
                say!(
                    "The equations say `{name}({x}) = {r}*E({x})` and `{name}′({x}) = {r}*E′({x})`. So both products are `{r}*E({x})*E′({x}) = {r}*{first}*{second} = {}`.{zero}",
                    reduced(field, field.raw_mul(field.raw_mul(r.into(), first.into()), second.into()))
                ),
            )
        }
        Degree => (
            say!("Too many agreements"),
            math!("{name}′E = {name}E′"),
            say!(
                "Their difference has {} roots, but degree at most `{} + {} = {}`. In general that is `(n + k - 1) + k`, below the `n + 2k` points. So it is 0, and they are the same polynomial.",
                points.len(),
                degrees.0,
                degrees.1,
                degrees.0 + degrees.1
            ),
        ),
        Quotient => (
            say!("Divide by `EE′`"),
            math!("{name}′ ÷ E′ = {name} ÷ E = {}", brief_poly(&it.poly)),
            say!("Whichever solution the row reduction finds, its quotient is `P`."),
        ),
        Hole => {
            let root = it.bad.first().unwrap_or(&it.first.roots[0]);
            (
                say!("No hole at a root of `E`"),
                math!("P({root}) = {}", it.poly.at(field, *root)),
                say!(
                    "`{name}({root}) ÷ E({root})` would be `0 ÷ 0`. But we divide polynomials, not values: the factor `x - {root}` cancels first, and the quotient has a value everywhere."
                ),
            )
        }
    };
    Shown::new("Two solutions", vec![Block::Formulas(pairs), Block::Gap, table(rows)], words)
}

pub fn vanishes(it: &Vanishes, at: VanishesBeat) -> Shown<'_> {
    use VanishesBeat::*;
    let (equations, q, e) = (&it.pair.equations, &it.pair.q, &it.pair.e);
    let (field, points, name) = (equations.system.field, &equations.points, product_name(equations.form));
    let product = e.mul(field, &it.poly);
    let values = |poly: &Poly| numbers(points.iter().map(|&(x, _)| poly.at(field, x)).collect_vec());
    let at_good = |poly: &Poly| {
        let cell = |&(x, _): &(Element, _)| match it.bad.contains(&x) {
            true if at < Count => Cell::words("?"),
            is_bad => Cell::math(poly.at(field, x)).marked(Mark::New.when(is_bad)),
        };
        points.iter().map(cell).collect_vec()
    };
    let mut rows = arrivals(points);
    rows.extend([
        line(math!("E(x)"), values(e), Mark::of(Solution, at)),
        line(math!("{name}(x)"), values(q), Mark::of(Solution, at)),
        line(math!("E(x)P(x)"), at_good(&product), Mark::of(Good, at)),
        line(math!("{name} - EP"), at_good(&q.sub(field, &product)), Mark::of(Good, at)),
    ]);
    let (good, most) = (points.len() - it.bad.len(), equations.form.counts().0 - 1);
    let words = match at {
        Solution => (
            say!("Take any solution"),
            math!("E(x) = {}", brief_poly(e)),
            say!(
                "All that we know of it is that `{name}` is `E` times what arrived, in every column. Why should `{name} ÷ E` be the `P` that was sent?"
            ),
        ),
        Good => (
            say!("At the good packets"),
            math!("{name} - EP = 0"),
            say!(
                "There, what arrived is `P(x)`, so `{name}` and `EP` have the same value. That makes {good} roots of `{name} - EP`."
            ),
        ),
        Count => (
            say!("Too many roots"),
            math!("{name} = EP"),
            say!(
                "`{name} - EP` has degree at most {most} and {good} roots, so it is the zero polynomial. It is 0 at the bad packets too, and `{name} ÷ E = P`."
            ),
        ),
    };
    Shown::new("Why any solution serves", vec![table(rows)], words)
}
