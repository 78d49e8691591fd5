//! The source against the rules of `docs/architecture.md`.

#[path = "architecture/source.rs"]
mod source;

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fs;
use std::path::Path;

use itertools::Itertools;
use source::{Crate, SourceFile};

const WIDEST_LINE: usize = 120;

/// The modules that may know that there is a screen.
const FRONT_ENDS: [&str; 3] = ["cli", "web", "tui"];

/// For each file, the other files that it uses.
type Uses<'a> = BTreeMap<&'a str, BTreeSet<&'a str>>;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn our_crate() -> Crate {
    Crate::read(&root().join("src"))
}

#[track_caller]
fn assert_none(complaints: &[String]) {
    assert!(complaints.is_empty(), "\n{}\n", complaints.join("\n"));
}

/// The modules from the top down, as the table under the heading `Module` lists them.
fn layers() -> Vec<String> {
    let page = fs::read_to_string(root().join("docs/architecture.md")).unwrap();
    let table =
        page.lines().skip_while(|line| !line.starts_with("| Module |")).take_while(|line| line.starts_with('|'));
    let first_cells = table.filter_map(|row| row.strip_prefix("| `")?.split_once("` |"));
    first_cells.map(|(name, _)| name.to_string()).collect()
}

/// A complaint for each path that leads to a higher layer, and for each folder that is no layer.
fn layering_complaints(code: &Crate, layers: &[String]) -> Vec<String> {
    let mut complaints = Vec::new();
    for file in &code.files {
        let Some(folder) = file.folder() else { continue };
        let Some(depth) = layers.iter().position(|layer| layer == folder) else {
            complaints.push(format!("{folder} is not in the table"));
            continue;
        };
        for mention in &file.mentions {
            let Some(path) = code.absolute(mention) else { continue };
            let reaches_up = match path.first() {
                Some(module) => layers[..depth].contains(module),
                // Importing the root, or all that is in it, would let any layer be named unseen.
                None => mention.is_import(),
            };
            if reaches_up {
                complaints.push(format!("{} reaches up to crate::{}", file.name, path.join("::")));
            }
        }
    }
    complaints
}

/// Which files of `folder` use which, tests apart. A name that is re-exported counts for the file that defines it.
fn uses_within<'a>(code: &'a Crate, folder: &str) -> Uses<'a> {
    let takes_part = |file: &SourceFile| file.folder() == Some(folder) && !file.is_test();
    let mut uses = Uses::new();
    for file in code.files.iter().filter(|file| takes_part(file)) {
        let mentions = file.mentions.iter().filter(|mention| !mention.is_in_test && !mention.is_reexport());
        let used = mentions.filter_map(|mention| code.defining_file(mention));
        let others = used.filter(|used| takes_part(used) && used.name != file.name);
        uses.insert(&file.name, others.map(|used| used.name.as_str()).collect());
    }
    uses
}

/// The shortest run of files that leads from `start` back to it, without its end.
fn circle_from<'a>(uses: &Uses<'a>, start: &'a str) -> Option<Vec<&'a str>> {
    let mut seen = BTreeSet::new();
    let mut runs = VecDeque::from([vec![start]]);
    while let Some(run) = runs.pop_front() {
        for &next in &uses[run.last()?] {
            if next == start {
                return Some(run);
            }
            if seen.insert(next) {
                runs.push_back([&run[..], &[next]].concat());
            }
        }
    }
    None
}

/// The shortest circle through each file of `folder` that is in one, such as `a.rs → b.rs → a.rs`.
fn circles(code: &Crate, folder: &str) -> Vec<String> {
    let uses = uses_within(code, folder);
    assert!(!uses.is_empty(), "{folder} has no files");
    let circles = uses.keys().filter_map(|start| circle_from(&uses, start));
    let different = circles.unique_by(|circle| BTreeSet::from_iter(circle.clone()));
    different.map(|circle| format!("{} → {}", circle.join(" → "), circle[0])).collect()
}

/// A complaint for each file that names `library` and is not allowed to.
fn files_naming(code: &Crate, library: &str, is_allowed: impl Fn(&SourceFile) -> bool) -> Vec<String> {
    let offenders = code.files.iter().filter(|file| file.names(library) && !is_allowed(file));
    offenders.map(|file| format!("{} names {library}", file.name)).collect()
}

#[test]
fn a_module_uses_only_those_below_it() {
    assert_none(&layering_complaints(&our_crate(), &layers()));
}

#[test]
fn the_files_of_app_use_each_other_in_no_circle() {
    assert_none(&circles(&our_crate(), "app"));
}

#[test]
fn the_files_of_notation_use_each_other_in_no_circle() {
    assert_none(&circles(&our_crate(), "notation"));
}

#[test]
fn the_files_of_practice_use_each_other_in_no_circle() {
    assert_none(&circles(&our_crate(), "practice"));
}

#[test]
fn only_the_terminals_own_files_name_crossterm() {
    let is_terminal = |file: &SourceFile| file.name == "tui/terminal.rs" || file.name.starts_with("tui/terminal/");
    assert_none(&files_naming(&our_crate(), "crossterm", is_terminal));
}

#[test]
fn only_the_front_ends_name_ratatui() {
    let is_front_end = |file: &SourceFile| file.folder().is_some_and(|folder| FRONT_ENDS.contains(&folder));
    assert_none(&files_naming(&our_crate(), "ratatui", is_front_end));
}

/// Where a line can't be made to fit, rustfmt leaves the whole expression as it is and says nothing.
#[test]
fn no_line_is_too_wide() {
    let mut complaints = Vec::new();
    for file in our_crate().files {
        for (number, line) in (1..).zip(file.text.lines()) {
            let width = line.chars().count();
            if width > WIDEST_LINE {
                complaints.push(format!("{}:{number} has {width} characters", file.name));
            }
        }
    }
    assert_none(&complaints);
}

/// The checks themselves, on small made-up crates.
mod checker {
    use super::*;

    /// Whether `text`, as a file of `engine`, is found to use `app`.
    fn reaches_app(text: &str) -> bool {
        let code = Crate::of(&[("engine/trace.rs", text)]);
        !layering_complaints(&code, &["app", "engine", "algebra"].map(String::from)).is_empty()
    }

    /// The circles in a folder `app` with these three files.
    fn circles_among(mod_rs: &str, a_rs: &str, b_rs: &str) -> Vec<String> {
        circles(&Crate::of(&[("app/mod.rs", mod_rs), ("app/a.rs", a_rs), ("app/b.rs", b_rs)]), "app")
    }

    #[test]
    fn sees_every_form_of_path() {
        for text in [
            "use crate::app::State;",
            "use crate::{app::State};",
            "use crate::{algebra::Field, app::{self, menu::Menu}};",
            "use {crate::app as up, std::fmt};",
            "pub use crate::app::*;",
            "use crate::*;",
            "use crate as root;",
            "use super::super::app::State;",
            "use super::{super::app};",
            "mod inner { use super::super::super::app; }",
            "fn f() { use crate::app::State; }",
            "fn f() { crate::app::update(); }",
            "fn f(state: Vec<crate :: app :: State>) {}",
            "impl crate::app::Trait for T {}",
            "fn f() { let super::super::app::Action::Quit = action; }",
            "fn f() { crate::app::shout!(); }",
            "fn f() { assert!(matches!(action, crate::app::Action::Quit)); }",
            "macro_rules! m { () => { $crate::app::update() }; }",
            "#[command(value_parser = crate::app::parse)] struct S;",
            "#[cfg(test)] mod tests { use crate::app::State; }",
        ] {
            assert!(reaches_app(text), "{text}");
        }
    }

    #[test]
    fn passes_over_what_only_looks_like_a_path_upwards() {
        for text in [
            "use crate::algebra::Field;",
            "use crate::apple::Pie;",
            "use super::app::State;",
            "mod inner { use super::super::app; }",
            "pub(crate) fn f(app: u8) {}",
            "/// See crate::app.\nfn f() { println!(\"crate::app\"); } // crate::app",
        ] {
            assert!(!reaches_app(text), "{text}");
        }
    }

    #[test]
    fn finds_a_circle_through_a_reexport() {
        let mod_rs = "mod a; mod b; pub use a::A; pub use self::b::{B as Bee};";
        for b_rs in ["use super::A;", "use crate::app::{a::A};", "fn f() { vec![super::A::new()]; }"] {
            assert_eq!(circles_among(mod_rs, "use super::Bee;", b_rs), ["app/a.rs → app/b.rs → app/a.rs"], "{b_rs}");
        }
    }

    #[test]
    fn finds_a_circle_through_mod_rs_only_if_it_calls_back() {
        let a_rs = "use super::b; fn run() { b::run() }";
        let b_rs = "use super::State;";
        assert_none(&circles_among("mod a; mod b; pub use a::run; pub struct State;", a_rs, b_rs));
        for caller in ["fn f() { a::run() }", "use a::run;", "pub use a::run; fn f() { run() }"] {
            let mod_rs = format!("mod a; mod b; pub struct State; {caller}");
            assert_eq!(circles_among(&mod_rs, a_rs, b_rs), ["app/a.rs → app/b.rs → app/mod.rs → app/a.rs"], "{caller}");
        }
    }

    #[test]
    fn a_test_or_a_variable_makes_no_circle() {
        assert_none(&circles_among(
            "mod a; mod b;",
            "use super::b::B;",
            "#[cfg(test)] mod tests { use crate::app::a; }",
        ));
        assert_none(&circles_among("mod a; mod b; fn f(a: u8) -> u8 { a }", "use super::f;", ""));
    }

    #[test]
    fn sees_a_library_named_through_another() {
        let names_crossterm = |text| Crate::of(&[("tui/keys.rs", text)]).files[0].names("crossterm");
        assert!(names_crossterm("use ratatui::{crossterm::event};"));
        assert!(names_crossterm("fn f() { crossterm::execute!(out); }"));
        assert!(!names_crossterm("// crossterm\nfn f() {}"));
    }
}
