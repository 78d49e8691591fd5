//! Plots in characters, against heights worked out here.

use itertools::Itertools;
use proptest::prelude::*;

use super::set_plot;
use crate::algebra::RealPoly;
use crate::board::{Axis, Curve, Dot, Mark, Pen, Plot, Symbol, Text};
use crate::testing::seeded;
use crate::typeset::{Glyphs, Setting};

/// The curve with these coefficients, constant first, and its points at x = 1 to 4, with nothing drawn yet.
fn parts(coefficients: &[i32]) -> (Plot, Curve, Vec<Dot>) {
    let height = |x: i32| (0..).zip(coefficients).map(|(power, a)| a * x.pow(power)).sum::<i32>();
    let none = Text::default;
    let dot = |x: i32| Dot { x: x.into(), y: height(x).into(), symbol: Symbol::Disc, label: none(), mark: Mark::Plain };
    let dots = (1..=4).map(dot).collect_vec();
    let poly = RealPoly::whole(coefficients.iter().copied());
    let plot = Plot {
        heading: none(),
        x: Axis::holding([1.0, 4.0]),
        y: Axis::holding(dots.iter().map(|dot| dot.y)),
        curves: Vec::new(),
        dots: Vec::new(),
        levels: Vec::new(),
        key: Vec::new(),
        grid: None,
    };
    (plot, Curve { poly, name: none(), about: none(), pen: Pen::Solid, mark: Mark::Plain }, dots)
}

/// The row and column of each character that `is_wanted`.
fn places(plot: &Plot, setting: Setting, is_wanted: impl Fn(char) -> bool) -> Vec<(usize, usize)> {
    let mut places = Vec::new();
    for (row, line) in set_plot(plot, setting).iter().enumerate() {
        places.extend(line.text().chars().positions(&is_wanted).map(|column| (row, column)));
    }
    places
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_curve_is_drawn_through_the_cell_of_each_of_its_points(
        coefficients in prop::collection::vec(-20..20, 1..5),
        width in 40_usize..180,
        height in 8_usize..46,
        glyphs in prop::sample::select(&[Glyphs::Unicode, Glyphs::Ascii]),
    ) {
        let setting = Setting { height: Some(height), ..Setting::new(glyphs, width) };
        let (empty, curve, dots) = parts(&coefficients);
        let inked = places(&Plot { curves: vec![curve], ..empty.clone() }, setting, |c| matches!(c, '⠁'..='⣿' | '*'));
        let marked = places(&Plot { dots, ..empty.clone() }, setting, |c| matches!(c, '●' | '#'));
        prop_assert_eq!(marked.len(), 4);
        prop_assert!(marked.iter().all(|place| inked.contains(place)), "{marked:?} are not all in {inked:?}");
        prop_assert!(inked.iter().all(|&(_, column)| column < width));
        prop_assert_eq!(set_plot(&empty, setting).len(), height);
    }
}

#[test]
fn a_point_stands_level_with_its_height_and_above_its_x() {
    let (empty, _, dots) = parts(&[-20, 10]);
    let plot = Plot { dots, ..empty };
    let setting = Setting::new(Glyphs::Unicode, 70);
    let lines = set_plot(&plot, setting).iter().map(|line| line.text().chars().collect_vec()).collect_vec();
    let read_off = |(row, column): (usize, usize)| {
        let height: String = lines[row].iter().take_while(|&&c| c != '│').collect();
        format!("{} {}", lines[lines.len() - 1][column], height.trim())
    };
    let points = places(&plot, setting, |c| c == '●').into_iter().map(read_off).collect_vec();
    assert_eq!(points, ["4 20", "3 10", "2 0", "1 −10"]);
}
