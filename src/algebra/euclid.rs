//! The extended Euclidean algorithm, which is how an inverse is found by hand.

use super::Unreduced;

/// One line of the working: `remainder ≡ multiplier · a`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EuclidLine {
    /// How many times the line above was taken from the one above that. The first two have none.
    pub times: Option<Unreduced>,
    pub remainder: Unreduced,
    pub multiplier: Unreduced,
}

/// The lines from `modulus` and `a` down to their greatest common divisor.
pub fn lines(modulus: u32, a: u32) -> Vec<EuclidLine> {
    let given = |remainder: u32, multiplier| EuclidLine { times: None, remainder: remainder.into(), multiplier };
    let mut lines = vec![given(modulus, 0), given(a, 1)];
    while let [.., above, last] = lines[..] {
        if last.remainder == 0 || above.remainder % last.remainder == 0 {
            break;
        }
        let times = above.remainder / last.remainder;
        lines.push(EuclidLine {
            times: Some(times),
            remainder: above.remainder - times * last.remainder,
            multiplier: above.multiplier - times * last.multiplier,
        });
    }
    lines
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_last_line_holds_the_inverse() {
        for a in 1..149 {
            let last = *super::lines(149, a).last().unwrap();
            assert_eq!(last.remainder, 1);
            assert_eq!((last.multiplier * i128::from(a)).rem_euclid(149), 1);
        }
    }
}
