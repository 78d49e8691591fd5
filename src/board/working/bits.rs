//! Sums and products in GF(2ᵐ), bit by bit. Mod a prime, these add nothing to a working.

use super::builder::Working;
use crate::algebra::{Element, bits};
use crate::board::{math, say};
use crate::notation::write::bit_poly;

impl Working<'_> {
    /// Shows, as polynomials over GF(2), the first of `products` in which neither factor is 0 or 1.
    pub fn bit_product(self, products: impl IntoIterator<Item = (Element, Element)>) -> Self {
        let Some(modulus) = self.field.poly() else { return self };
        let Some((a, b)) = products.into_iter().find(|&(a, b)| a > 1 && b > 1) else { return self };
        let unreduced = bits::multiply(a, b);
        let result = self.field.mul(a, b);
        let written = |bits| bit_poly(bits, 't');

        let heading = say!("Bits multiply as polynomials over GF(2), where `1 + 1 = 0`, mod `{}`:", written(modulus));
        let factors = format!("({})({})", written(a), written(b));
        let mut working = self.gap().words(heading).chain(&format!("{a}*{b}"), [factors, written(unreduced)]);
        if unreduced != result {
            working = working.continued(math!("≡ {}", written(result)));
        }
        working.continued(math!("= {result}"))
    }

    /// Shows, as XOR, the first of `sums` in which neither term is 0.
    pub fn bit_sum(self, sums: impl IntoIterator<Item = (Element, Element)>) -> Self {
        let Some(modulus) = self.field.poly() else { return self };
        let Some((a, b)) = sums.into_iter().find(|&(a, b)| a > 0 && b > 0) else { return self };
        let width = modulus.ilog2() as usize;
        let total = self.field.add(a, b);

        let in_bits = format!("{a:0width$b} XOR {b:0width$b}");
        let result = format!("{total:0width$b} = {total}");
        self.gap().words(say!("Adding, or subtracting, is XOR:")).chain(&format!("{a} + {b}"), [in_bits, result])
    }
}
