use itertools::Itertools;

use super::{Shown, following, line, numbers, tick, windowed};
use crate::algebra::Element;
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Stroke, Text, math, say};
use crate::engine::figures::welch::{Grid, GridBeat, Locator, LocatorBeat};

pub fn locator(it: &Locator, at: LocatorBeat) -> Shown<'_> {
    use LocatorBeat::*;
    let (system, points) = (&it.equations.system, &it.equations.points);
    let (field, same, (n, k)) = (system.field, equals(system.field), (system.unknowns.len(), it.bad.len()));
    let places = || (1..=k).map(|index| if k == 1 { "e".into() } else { format!("e_{index}") });
    let known = |x: &dyn std::fmt::Display| brief_product(it.bad.iter().map(|bad| format!("({x} - {bad})")));
    let unknown_at = |x: &dyn std::fmt::Display| brief_product(places().map(|e| format!("({x} - {e})")));
    let left = |index: usize| {
        brief_sum(system.unknowns.iter().zip(&system.matrix.rows()[index]).map(|(&p, &c)| term(c.into(), &unknown(p))))
    };
    let sides = |index: usize, multiplied: bool| {
        let (x, r) = points[index];
        let factor = if multiplied { it.e.at(field, x) } else { 1 };
        (field.mul(factor, it.poly.at(field, x)), field.mul(factor, r))
    };
    let (bad, good) = (
        points.iter().position(|(x, _)| it.bad.contains(x)).unwrap_or(0),
        points.iter().position(|(x, _)| !it.bad.contains(x)).unwrap_or(0),
    );

    let row = |index: usize| {
        let ((x, r), multiplied) = (points[index], at >= Multiply(index));
        let equation = match at {
            Unknown => format!("{}({}) {same} {r}{0}", unknown_at(&x), left(index)),
            _ if at > Unknown => format!("Q({x}) {same} {r}*E({x})"),
            _ if multiplied => format!("{}({}) {same} {r}{0}", known(&x), left(index)),
            _ => format!("{} {same} {r}", left(index)),
        };
        let (is, should) = sides(index, multiplied);
        let checked = Mark::Hidden.when(matches!(at, Equations | Unknown | Name));
        let check = [Cell::math(is), Cell::math(should), tick(is == should)]
            .map(|cell| if checked == Mark::Hidden { cell.marked(checked) } else { cell });
        let is_current = at == Multiply(index) || (at, index) == (Good, good) || (at, index) == (Bad, bad);
        let mut cells = line(math!("{equation}"), check, Mark::New.when(is_current));
        cells.insert(1, Cell::from(Stroke::Down).marked(checked));
        cells
    };
    let head = line(
        Text::default(),
        [Cell::default(), Cell::words("left"), Cell::words("right")],
        Mark::Hidden.when(matches!(at, Equations | Unknown | Name)),
    );
    let formulas = vec![
        Formula::new(math!("P(x)"), math!("= {}", brief_poly(&it.poly))).marked(if matches!(at, Unknown | Name) {
            Mark::Hidden
        } else {
            Mark::of(Truth, at)
        }),
        Formula::new(
            math!("E(x)"),
            math!("= {}", if at == Unknown || at == Name { unknown_at(&'x') } else { known(&'x') }),
        )
        .marked(Mark::of(Multiply(0), at)),
        Formula::new(
            math!("Q(x)"),
            if at == Name { math!("= P(x)*E(x)") } else { math!("= P(x)*E(x) {same} {}", brief_poly(&it.q)) },
        )
        .marked(Mark::of(Name, at)),
    ];
    let words = match at {
        Equations => (
            say!("An equation for each packet"),
            math!("P(x) = {}", brief_sum(system.unknowns.iter().map(|&p| unknown(p) + &power('x', p.index)))),
            say!(
                "Each says that `P` has the value that arrived. But a changed packet's equation is false, and then they have no solution."
            ),
        ),
        Truth => (
            say!("Peek at the true `P`"),
            say!("{} {} false", named("equation", &it.bad), agree(k, "is", "are")),
            say!(
                "Put in the true coefficients and compare the two sides. If only we could switch off whatever is false."
            ),
        ),
        Multiply(index) => {
            let (x, r) = points[index];
            let sentence = match it.bad.contains(&x) {
                true => say!(
                    "Here the factor is 0, which wipes out both sides. The false equation now says `0 = 0`, and is true."
                ),
                false => say!(
                    "Let `E(x) = {}`, and multiply the equation for `x = {x}` by `E({x})`. A true equation stays true: each side was {r}, and is now `{}`.",
                    known(&'x'),
                    product(field, it.e.at(field, x), r)
                ),
            };
            (say!("Multiply equation {x}"), math!("{} {same} {}", known(&x), it.e.at(field, x)), sentence)
        }
        Unknown => (
            say!("But the receiver can't peek"),
            math!("E(x) = {}", unknown_at(&'x')),
            say!(
                "So let the place be an unknown, `{0}`. Now there are terms like `{0}*p_0`, one unknown times another. That is not linear, and row reduction can't solve it.",
                places().next().unwrap_or_default()
            ),
        ),
        Name => (
            say!("Give the product a name"),
            math!("Q(x) = P(x)*E(x)"),
            say!(
                "Forget that `Q` is a product, and take its coefficients as new unknowns. No unknown multiplies another any more: the equations are linear."
            ),
        ),
        Good => (
            say!("At a good packet"),
            math!("P({}) = {}", points[good].0, points[good].1),
            say!(
                "Peek once more, to check. What arrived is the value of `P`, so `Q = P*E` and `{}*E` are the same there, whatever `E` is.",
                points[good].1
            ),
        ),
        Bad => (
            say!("At a changed packet"),
            math!("E({}) = 0", points[bad].0),
            say!(
                "What arrived is wrong, but it is multiplied by 0. And `Q = P*E` is 0 there too. The same equation holds, for another reason."
            ),
        ),
        Count => (
            say!("Count"),
            say!("{} equations, {} unknowns", points.len(), n + 2 * k),
            say!(
                "Degrees add, so `Q` has degree at most `{} + {k}`, and `n + k = {}` coefficients. `E` leads with 1, so it has only `k = {k}` unknown. That is `n + 2k`, one for each packet.",
                n - 1,
                n + k
            ),
        ),
    };
    let rows = itertools::chain([head], (0..points.len()).map(row)).collect_vec();
    let widest =
        math!("{0}({1}) {same} {2}{0}", known(&(field.order() - 1)), left(points.len() - 1), field.order() - 1);
    let ruler = move |column| match column {
        0 => Cell::from(widest.clone() + say!("    ")),
        1 => Stroke::Down.into(),
        _ => Cell::math(field.order() - 1),
    };
    let equations = if n + k <= 4 { following(rows).with_ruler(ruler) } else { following(rows) };
    Shown::new(
        "Switching off the bad equation",
        vec![Block::Table(equations), Block::Gap, Block::Formulas(formulas)],
        words,
    )
}

pub fn grid(it: &Grid, at: GridBeat) -> Shown<'_> {
    let (field, order) = (it.field, it.field.order());
    let spot =
        |x: Element, y: Element| match (it.arrived.contains(&(x, y)), it.poly.at(field, x) == y, it.bad.contains(&x)) {
            (true, false, _) if at >= GridBeat::Graph => Cell::words("✗").marked(Mark::Bad),
            (true, ..) => Cell::words("●").marked(Mark::New.when(at == GridBeat::Points)),
            (_, true, _) if at >= GridBeat::Graph => Cell::words("○").marked(Mark::of(GridBeat::Graph, at)),
            (.., true) if at >= GridBeat::Lines => Cell::words("│").marked(Mark::Used),
            _ => Cell::words("·").marked(Mark::Faint),
        };
    let digits = (it.ys.end - 1).to_string().len();
    let row = |y| {
        line(
            math!("{y:>digits$}"),
            itertools::chain([Stroke::Down.into()], it.xs.clone().map(|x| spot(x, y))),
            Mark::Plain,
        )
    };
    let axis = line(Text::default(), itertools::chain([Cell::default()], numbers(it.xs.clone())), Mark::Plain);
    let lines = brief_product(it.bad.iter().map(|bad| format!("(X - {bad})")));
    let words = match at {
        GridBeat::Points => (
            say!("What arrived"),
            say!("{}", counted(it.arrived.len(), "point")),
            say!(
                "The plane has only `{order} × {order}` points `(X, Y)`. Each packet is one of them, with `X` across and `Y` up."
            ),
        ),
        GridBeat::Graph => (
            say!("The graph of `P`"),
            math!("Y - P(X) = 0"),
            say!(
                "`{}` has one point in every column. It doesn't look smooth, but it is a curve, and it misses {}.",
                brief_poly(&it.poly),
                counted(it.bad.len(), "packet")
            ),
        ),
        GridBeat::Lines if it.bad.is_empty() => (
            say!("The zeros of `E`"),
            say!("none are needed"),
            say!("No packet is off the graph, so `E` can be the constant 1."),
        ),
        GridBeat::Lines => (
            say!("The zeros of `E`"),
            math!("{lines} = 0"),
            say!("This says nothing about `Y`, so it is a whole vertical line through each bad packet, at any height."),
        ),
        GridBeat::Curve => (
            say!("One curve through them all"),
            math!("(Y - P(X))E(X) = 0"),
            say!(
                "A product is 0 where either factor is: the graph and the lines together. Decoding finds this curve through every packet, then takes it apart."
            ),
        ),
    };
    let rows = it.ys.clone().rev().map(row).chain([axis]).collect_vec();
    let ruler = move |column| if column == 1 { Stroke::Down.into() } else { Cell::math(it.xs.end.max(it.ys.end) - 1) };
    let plane = following(rows).with_ruler(ruler).frozen(2, 0).pinned([it.ys.len()]);
    let shown = Shown::new(windowed("The plane", it.xs.len(), order), vec![Block::Table(plane)], words);
    shown.legend(if at == GridBeat::Points {
        "● a packet"
    } else {
        "● good packet  ✗ bad packet  ○ the rest of P"
    })
}
