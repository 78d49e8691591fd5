//! A sum and a product in GF(2ᵐ), bit by bit.

use super::parts::{blank_row, labelled_row, table_pane};
use crate::algebra::bits::degrees;
use crate::board::{Cell, Mark, Narration, Pane, Stroke, Text, math, say};
use crate::engine::figures::arithmetic::{Bits, BitsBeat};
use crate::notation::write::bit_poly;

/// The words for one beat.
pub fn narrate(figure: &Bits, at: BitsBeat) -> Narration<'_> {
    let Bits { field, modulus, a, b, .. } = *figure;
    let order = field.order();
    let width = symbol_width(figure);
    match at {
        BitsBeat::Symbols => {
            let in_twos = bit_poly(a, '2');
            let in_t = bit_poly(a, 't');
            Narration::new(
                say!("Symbols as bits"),
                say!("{a} and {b}"),
                say!(
                    "An element of GF({order}) is {width} bits. They are the coefficients of a polynomial in `t`: \
                     {a} is `{in_twos}`, and we read it as `{in_t}`. The `t` only marks the places."
                ),
            )
        }
        BitsBeat::Sum => Narration::new(
            say!("Add"),
            math!("{a} + {b} = {}", field.add(a, b)),
            say!(
                "Mod 2, `1 + 1 = 0` and nothing is carried: a bit is 1 where the two differ. That is XOR. \
                 Subtracting is the very same."
            ),
        ),
        BitsBeat::Multiply if b == 0 => Narration::new(
            say!("Multiply"),
            math!("{a}*0"),
            say!("Each 1 among the second number's bits would add a shifted copy of {a}. But 0 has none."),
        ),
        BitsBeat::Multiply => {
            let in_t = bit_poly(b, 't');
            Narration::new(
                say!("Multiply"),
                math!("{a}*{b}"),
                say!(
                    "{b} is `{in_t}`. Multiplying by `t` moves every bit one place left. So each power of `t` gives \
                     a copy of the bits of {a}, moved that far, and the copies are added by XOR."
                ),
            )
        }
        BitsBeat::Reduce(0) => {
            let in_t = bit_poly(modulus, 't');
            Narration::new(
                say!("Reduce"),
                Text::default(),
                say!(
                    "This has more than {width} bits. A fixed polynomial, the modulus, does a prime's job: its \
                     multiples count as 0. It is `{in_t}`, or {modulus:b}, chosen since it can't be factored \
                     mod 2. Line it up under the leftmost 1, and take it away."
                ),
            )
        }
        BitsBeat::Reduce(1..) => Narration::new(
            say!("Reduce again"),
            Text::default(),
            say!("There are still more than {width} bits. Line the modulus up under the leftmost 1, and take it away."),
        ),
        BitsBeat::Product => {
            let as_whole_numbers = u64::from(a) * u64::from(b) % u64::from(order);
            let too = if as_whole_numbers == u64::from(field.mul(a, b)) { " too" } else { "" };
            Narration::new(
                say!("The product"),
                math!("{a}*{b} = {}", field.mul(a, b)),
                say!(
                    "That fits in {width} bits. Whole numbers mod {order} would give {as_whole_numbers}{too}, \
                     but {order} is not prime, so that arithmetic can't always divide."
                ),
            )
        }
    }
}

/// The beat's calculation, set out in columns of bits with its result under a rule.
pub fn pane(figure: &Bits, at: BitsBeat) -> Pane<'_> {
    let Bits { field, a, b, full, .. } = *figure;
    let width = symbol_width(figure);
    let bits_row = |label: Text, value: u32, mark| labelled_row(label, [Cell::math(format!("{value:0width$b}"))], mark);
    let rule = |mark| labelled_row(Text::default(), [Stroke::Across.into()], mark);
    let mut rows = match at {
        BitsBeat::Symbols | BitsBeat::Sum => {
            let sum = field.add(a, b);
            vec![
                bits_row(math!("{a}"), a, Mark::of(BitsBeat::Symbols, at)),
                bits_row(math!("{b}"), b, Mark::of(BitsBeat::Symbols, at)),
                rule(Mark::Hidden.when(at < BitsBeat::Sum)),
                bits_row(say!("XOR: {sum}"), sum, Mark::of(BitsBeat::Sum, at)),
            ]
        }
        BitsBeat::Multiply => {
            let shifted_copy = |shift| bits_row(math!("{a}*t^{shift}"), a << shift, Mark::Plain);
            let mut rows: Vec<_> = degrees(b).map(shifted_copy).collect();
            rows.push(rule(Mark::Plain));
            rows.push(bits_row(say!("XOR"), full, Mark::New));
            rows
        }
        BitsBeat::Reduce(index) => {
            let subtraction = figure.subtractions[index];
            let shift = subtraction.shifted_modulus.ilog2() - figure.modulus.ilog2();
            vec![
                bits_row(say!("so far"), subtraction.before, Mark::Plain),
                bits_row(say!("modulus`*t^{shift}`"), subtraction.shifted_modulus, Mark::Plain),
                rule(Mark::Plain),
                bits_row(say!("XOR"), subtraction.after, Mark::New),
            ]
        }
        BitsBeat::Product => {
            let product = field.mul(a, b);
            vec![
                bits_row(math!("{a}"), a, Mark::Plain),
                bits_row(say!("times {b}"), b, Mark::Plain),
                rule(Mark::Plain),
                bits_row(math!("{product}"), product, Mark::New),
            ]
        }
    };
    // The product takes the most rows, and the others keep them free so that the pane has one size.
    rows.resize(rows.len().max(degrees(b).count() + 2), blank_row());
    table_pane(format!("Arithmetic in GF({})", field.order()), rows)
}

/// How many bits an element has.
fn symbol_width(figure: &Bits) -> usize {
    figure.modulus.ilog2() as usize
}
