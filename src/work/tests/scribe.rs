//! A student who works problems in plain integers, by one method or another, and slips where they are told to.

use itertools::Itertools;

/// A row of a system, or a polynomial with its constant first.
pub type Integers = Vec<i64>;

/// Where a slip is planted.
#[derive(Clone, Copy, Debug)]
pub struct Plant {
    /// The number of the line.
    pub line: usize,
    /// Which entry of that line, counted round.
    pub entry: usize,
    /// Whether the work goes on from the wrong value, and not from the right one.
    pub is_carried: bool,
}

/// How the lines are dressed.
#[derive(Clone, Copy, Debug)]
pub enum Hand {
    Plain,
    Numbered,
    Unicode,
    Latex,
}

/// Writes a working mod `p`.
pub struct Scribe {
    pub p: i64,
    pub hand: Hand,
    pub plants: Vec<Plant>,
    pub lines: Vec<String>,
}

fn sum(terms: impl Iterator<Item = (i64, String)>) -> String {
    let sum = terms.filter(|&(factor, _)| factor != 0).map(|(factor, name)| format!("{factor}{name}")).join(" + ");
    if sum.is_empty() { "0".into() } else { sum.replace("+ -", "- ") }
}

/// `poly` as it is typed.
pub fn typed(poly: &[i64]) -> String {
    let power = |degree| if degree == 0 { String::new() } else { format!("x^{degree}") };
    sum(poly.iter().enumerate().rev().map(|(degree, &factor)| (factor, power(degree))))
}

impl Scribe {
    fn inverse(&self, a: i64) -> Option<i64> {
        (1..self.p).find(|b| (a * b).rem_euclid(self.p) == 1)
    }

    /// `a + factor · b`.
    fn combined(&self, a: &[i64], factor: i64, b: &[i64]) -> Integers {
        a.iter().zip_longest(b).map(|pair| pair.or(&0, &0)).map(|(a, b)| (a + factor * b).rem_euclid(self.p)).collect()
    }

    /// `poly` at `x`.
    pub fn at(&self, poly: &[i64], x: i64) -> i64 {
        poly.iter().rev().fold(0, |value, factor| (value * x + factor).rem_euclid(self.p))
    }

    /// Writes a line about `numbers`, with a slip in one of them if one is due, and gives back those to go on from.
    fn write(&mut self, numbers: Integers, line: impl Fn(&[i64]) -> String) -> Integers {
        let number = self.lines.len() + 1;
        let plant = self.plants.iter().find(|plant| plant.line == number);
        let mut written = numbers.clone();
        if let Some(plant) = plant {
            let entry = &mut written[plant.entry % numbers.len()];
            *entry = (*entry + 1 + plant.entry as i64 % (self.p - 1)) % self.p;
        }
        let line = line(&written);
        let line = match self.hand {
            Hand::Plain => line.replace('_', ""),
            Hand::Numbered => format!("{number}. {line}"),
            Hand::Unicode if line.contains('=') => {
                format!(
                    "so {} (mod {})",
                    line.replace('=', "≡").replace("^2", "²").replace("_0", "₀").replace('-', "−"),
                    self.p
                )
            }
            Hand::Unicode => line,
            Hand::Latex => format!("${}$", line.replace('=', "&\\equiv").replace('Δ', "\\Delta")),
        };
        self.lines.push(line);
        if plant.is_some_and(|plant| plant.is_carried) { written } else { numbers }
    }

    fn equation(&mut self, row: Integers, names: &[String], as_matrix: bool) -> Integers {
        self.write(row, |row| {
            let (right, left) = row.split_last().unwrap();
            if as_matrix {
                return format!("{} | {right}", left.iter().join(" "));
            }
            format!("{} = {right}", sum(left.iter().copied().zip(names.iter().cloned())))
        })
    }

    /// Solves by elimination, down and then up. There is no answer if a pivot is missing.
    pub fn eliminate(&mut self, rows: Vec<Integers>, names: &[String], as_matrix: bool) -> Option<Integers> {
        let mut rows = rows.into_iter().map(|row| self.equation(row, names, as_matrix)).collect_vec();
        let count = names.len();
        for column in 0..count {
            let pivot = (column..count).find(|&row| rows[row][column] != 0)?;
            rows.swap(column, pivot);
            let scaled = self.combined(&[], self.inverse(rows[column][column])?, &rows[column]);
            rows[column] = self.equation(scaled, names, as_matrix);
            for row in column + 1..count {
                let cleared = self.combined(&rows[row], -rows[row][column], &rows[column]);
                rows[row] = self.equation(cleared, names, as_matrix);
            }
        }
        self.substitute_back(&rows, names)
    }

    /// Solves by making each unknown the subject of one equation, and putting that into the rest.
    pub fn substitute(&mut self, rows: Vec<Integers>, names: &[String]) -> Option<Integers> {
        let mut rows = rows.into_iter().map(|row| self.equation(row, names, false)).collect_vec();
        let count = names.len();
        for column in 0..count - 1 {
            let pivot = (column..count).find(|&row| rows[row][column] != 0)?;
            rows.swap(column, pivot);
            let scaled = self.combined(&[], self.inverse(rows[column][column])?, &rows[column]);
            let rest = self.write(scaled[column + 1..].to_vec(), |rest| {
                let moved = rest.iter().zip(&names[column + 1..]).map(|(factor, name)| (-factor, name.clone()));
                format!("{} = {}", names[column], sum([(rest[rest.len() - 1], String::new())].into_iter().chain(moved)))
            });
            rows[column] = [&scaled[..=column], &rest].concat();
            for row in column + 1..count {
                let put_in = self.combined(&rows[row], -rows[row][column], &rows[column]);
                rows[row] = self.equation(put_in, names, false);
            }
        }
        self.substitute_back(&rows, names)
    }

    fn substitute_back(&mut self, rows: &[Integers], names: &[String]) -> Option<Integers> {
        let count = names.len();
        let mut values = vec![0; count];
        for (column, row) in rows.iter().enumerate().rev() {
            // A slip that put back an unknown which had gone would have been noticed.
            if row[..column].iter().any(|&entry| entry != 0) {
                return None;
            }
            let known: i64 = row.iter().zip(&values).map(|(factor, value)| factor * value).sum();
            let value = ((row[count] - known) * self.inverse(row[column])?).rem_euclid(self.p);
            values[column] = self.write(vec![value], |value| format!("{} = {}", names[column], value[0]))[0];
        }
        Some(values)
    }

    /// Writes `name = poly`.
    pub fn name(&mut self, name: &str, poly: Integers) -> Integers {
        self.write(poly, |poly| format!("{name} = {}", typed(poly)))
    }

    /// Finds the polynomial through `points` by Lagrange's method.
    pub fn lagrange(&mut self, points: &[(i64, i64)]) -> Option<Integers> {
        let mut total = Vec::new();
        for &(x, y) in points {
            let others = || points.iter().map(|&(other, _)| other).filter(|&other| other != x);
            let numerator = others()
                .fold(vec![1], |product, other| self.combined(&[&[0], &product[..]].concat(), -other, &product));
            let factors = others().map(|other| format!("(x - {other})")).join("");
            let denominator = self.at(&numerator, x);
            let numerator = self.name(&factors, numerator);
            let inverse = vec![self.inverse(denominator)?];
            let inverse = self.write(inverse, |inverse| format!("{denominator}^{{-1}} = {}", inverse[0]))[0];
            let delta = self.name(&format!("Δ_{x}(x)"), self.combined(&[], inverse, &numerator));
            total = self.combined(&total, y, &delta);
        }
        Some(self.name("P(x)", total))
    }

    /// Divides by a `divisor` that leads with 1, as a column of bare lines or else as subtractions. Gives the quotient.
    pub fn divide(&mut self, dividend: &[i64], divisor: &[i64], is_bare: bool) -> Integers {
        let mut rest = dividend.to_vec();
        let mut quotient = vec![0; dividend.len() + 1 - divisor.len()];
        for degree in (0..quotient.len()).rev() {
            quotient[degree] = rest[rest.len() - 1];
            let product = [vec![0; degree], self.combined(&[], quotient[degree], divisor)].concat();
            let mut next = self.combined(&rest, -1, &product);
            next.pop();
            let subtraction =
                if is_bare { String::new() } else { format!("({}) - ({}) = ", typed(&rest), typed(&product)) };
            rest = self.write(next, |next| format!("{subtraction}{}", typed(next)));
        }
        let quotient = self.write(quotient, |quotient| format!("quotient: {}", typed(quotient)));
        self.write(rest, |rest| format!("remainder {}", typed(rest)));
        quotient
    }

    /// Reads the message from `poly`, at x = 1, 2 and so on.
    pub fn read_message(&mut self, poly: &[i64]) {
        let message = (1..=poly.len() as i64).map(|x| self.at(poly, x)).collect();
        self.write(message, |message| format!("message: {}", message.iter().join(", ")));
    }
}
