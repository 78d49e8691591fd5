use super::{Shown, following, line};
use crate::algebra::bits::degrees;
use crate::board::{Block, Cell, Mark, Stroke, Text, math, say};
use crate::engine::figures::arithmetic::{Bits, BitsBeat};
use crate::notation::write::bit_poly;

pub fn bits(it: &Bits, at: BitsBeat) -> Shown<'_> {
    let Bits { field, modulus, a, b, full, .. } = *it;
    let (width, order) = (modulus.ilog2() as usize, field.order());
    let row = |label: Text, value: u32, mark| line(label, [Cell::math(format!("{value:0width$b}"))], mark);
    let rule = |mark| line(Text::default(), [Stroke::Across.into()], Mark::Hidden.when(mark == Mark::Hidden));
    let (sum, product, poly) = (field.add(a, b), field.mul(a, b), |bits| bit_poly(bits, 't'));
    let rows = match at {
        BitsBeat::Symbols | BitsBeat::Sum => {
            let (given, added) = (Mark::of(BitsBeat::Symbols, at), Mark::of(BitsBeat::Sum, at));
            vec![
                row(math!("{a}"), a, given),
                row(math!("{b}"), b, given),
                rule(added),
                row(say!("XOR: {sum}"), sum, added),
            ]
        }
        BitsBeat::Multiply => {
            let shifts = degrees(b).map(|shift| row(math!("{a}*t^{shift}"), a << shift, Mark::Plain));
            shifts.chain([rule(Mark::Plain), row(say!("XOR"), full, Mark::New)]).collect()
        }
        BitsBeat::Reduce(index) => {
            let ((shift, rest), before) =
                (it.reductions[index], index.checked_sub(1).map_or(full, |index| it.reductions[index].1));
            vec![
                row(say!("so far"), before, Mark::Plain),
                row(say!("modulus"), modulus << shift, Mark::Plain),
                rule(Mark::Plain),
                row(say!("XOR"), rest, Mark::New),
            ]
        }
        BitsBeat::Product => vec![
            row(math!("{a}"), a, Mark::Plain),
            row(say!("times {b}"), b, Mark::Plain),
            rule(Mark::Plain),
            row(math!("{product}"), product, Mark::New),
        ],
    };
    let words = match at {
        BitsBeat::Symbols => (
            say!("Symbols as bits"),
            say!("{a} and {b}"),
            say!(
                "An element of GF({order}) is {width} bits. They are the coefficients of a polynomial in `t`: {a} is `{}`, and we read it as `{}`.",
                bit_poly(a, '2'),
                poly(a)
            ),
        ),
        BitsBeat::Sum => (
            say!("Add"),
            math!("{a} + {b} = {sum}"),
            say!(
                "Mod 2, `1 + 1 = 0` and nothing is carried: a bit is 1 where the two differ. That is XOR. Subtracting is the very same."
            ),
        ),
        BitsBeat::Multiply => (
            say!("Multiply"),
            math!("{a}*{b}"),
            say!(
                "{b} is `{}`. Each power of `t` shifts the bits of {a} left, and the shifted copies are added by XOR.",
                poly(b)
            ),
        ),
        BitsBeat::Reduce(1..) => (
            say!("Reduce again"),
            Text::default(),
            say!(
                "There are still more than {width} bits. Line the modulus up under the new top bit, and take it away."
            ),
        ),
        BitsBeat::Reduce(0) => (
            say!("Reduce"),
            Text::default(),
            say!(
                "This has more than {width} bits. The modulus `{}`, which has no factors, does the prime's job: line it up under the top bit and take it away.",
                poly(modulus)
            ),
        ),
        BitsBeat::Product => (
            say!("The product"),
            math!("{a}*{b} = {product}"),
            say!(
                "That fits in {width} bits. Whole numbers mod {order} would give {}, but {order} is not prime, so that arithmetic can't divide.",
                u64::from(a) * u64::from(b) % u64::from(order)
            ),
        ),
    };
    Shown::new(format!("Arithmetic in GF({order})"), vec![Block::Table(following(rows))], words)
}
