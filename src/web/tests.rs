//! The page's program with a stand-in for the browser. `tests/web/` drives the built page in a real one.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::rc::Rc;

use itertools::Itertools;
use ratatui::layout::Size;
use serde_json::Value;

use super::browser::Browser;
use super::page::Page;
use crate::app::state::Context;
use crate::lesson::course::COURSE;

const LESSON: &str = "version = 1\ntitle = \"Week 5\"\n[[part]]\ntext = \"One.\"\n[[part]]\ntext = \"Two.\"\n";

#[derive(Default)]
struct StandIn {
    storage: RefCell<BTreeMap<String, String>>,
    memory: RefCell<Option<String>>,
}

impl Browser for StandIn {
    fn stored(&self, name: &str) -> io::Result<Option<String>> {
        Ok(self.storage.borrow().get(name).cloned())
    }

    fn store(&self, name: &str, text: Option<&str>) -> io::Result<()> {
        match text {
            Some(text) => self.storage.borrow_mut().insert(name.into(), text.into()),
            None => self.storage.borrow_mut().remove(name),
        };
        Ok(())
    }

    fn recall(&self) -> Option<String> {
        self.memory.borrow().clone()
    }

    fn remember(&self, text: &str) {
        self.memory.replace(Some(text.into()));
    }

    fn download(&self, name: &str, _: &[u8]) {
        panic!("{name} was downloaded unasked");
    }

    fn seconds(&self) -> u64 {
        0
    }

    fn random(&self) -> u64 {
        7
    }
}

struct Visitor(Page);

impl Visitor {
    fn at(link: &str) -> Self {
        Self::in_browser(Rc::default(), link)
    }

    fn in_browser(browser: Rc<StandIn>, link: &str) -> Self {
        let mut visitor = Self(Page::new(browser));
        visitor.0.follow(link);
        visitor.frame();
        visitor
    }

    fn frame(&mut self) -> Value {
        serde_json::to_value(self.0.frame(Size::new(80, 24), false)).unwrap()
    }

    /// Presses keys by name. Any other word is typed as it stands.
    fn press(&mut self, keys: &str) -> &mut Self {
        for word in shlex::split(keys).unwrap() {
            if !self.0.press(&word) {
                assert!(word.chars().all(|c| self.0.press(&c.to_string())), "{word} did nothing");
            }
        }
        self
    }

    fn rows(&mut self) -> Vec<String> {
        let text = |row: &Value| row.as_array().unwrap().iter().map(|run| run["text"].as_str().unwrap()).join("");
        self.frame()["rows"].as_array().unwrap().iter().map(text).collect()
    }

    fn screen(&mut self) -> String {
        self.rows().join("\n")
    }

    fn link(&mut self) -> String {
        self.frame()["link"].as_str().unwrap().into()
    }

    fn command(&mut self) -> String {
        self.link().replace("%20", " ")
    }

    fn message(&mut self) -> String {
        self.frame()["message"]["text"].as_str().unwrap_or_default().into()
    }

    /// Taps the first character of `words`.
    fn tap(&mut self, words: &str) -> &mut Self {
        let rows = self.rows();
        let (row, before) =
            rows.iter().enumerate().find_map(|(row, text)| Some((row, text.split_once(words)?.0))).expect(words);
        let column = before.chars().count() as u64;
        let holds = |target: &Value| {
            let start = target["column"].as_u64().unwrap();
            target["row"] == row && (start..start + target["width"].as_u64().unwrap()).contains(&column)
        };
        let index = self.frame()["targets"].as_array().unwrap().iter().rposition(holds).expect(words);
        self.0.tap_target(index);
        self
    }
}

#[test]
fn the_link_at_each_lessons_stops_opens_that_stop() {
    for lesson in COURSE {
        let mut visitor = Visitor::at(&format!("open {}", lesson.id));
        for _ in 0..4 {
            visitor.press("PageDown PageDown PageDown PageDown PageDown");
            let friend = Visitor::at(&visitor.link());
            let stop = |visitor: &Visitor| visitor.0.state().session().unwrap().walk.stop();
            assert_eq!(stop(&friend), stop(&visitor), "{}", lesson.id);
        }
    }
}

#[test]
fn the_link_holds_the_problem_the_step_the_pace_and_how_it_is_shown() {
    for (link, keys, command) in [
        ("", "Down", ""),
        ("rsteps open gf5", "Right Right", "open gf5 --step 3"),
        ("open one-error --step 61", "-", "open one-error --step 64 --pace brief"),
        ("open gf5 --theme none --ascii", "p", "open gf5 --present --theme none --ascii"),
        ("open gf5 --hard", "", "open gf5 --hard"),
        ("send 3,0,6 --mod 7 --errors 1", "Right", "send 3,0,6 --mod 7 --errors 1 --step 2 --pace full"),
        ("practice inverse --level 2", "", "practice inverse --level 2 --seed 7"),
    ] {
        assert_eq!(Visitor::at(link).press(keys).command(), command);
    }
}

#[test]
fn any_text_comes_back_from_its_link() {
    for text in ["100%", "a+b &c#d", "it's \"é\" $5", "%41", "--help", r"\u{41}\"] {
        let mut visitor = Visitor::at("send x --text");
        visitor.press("e Backspace").0.paste(text);
        let link = visitor.press("Enter").link();
        assert!(link.chars().all(|c| c.is_ascii_alphanumeric() || "%-_,=.".contains(c)), "{link}");
        let problem = |visitor: &Visitor| visitor.0.state().session().unwrap().problem_to_mark().cloned();
        assert_eq!(problem(&Visitor::at(&link)), problem(&visitor), "{text}");
        assert_ne!(problem(&Visitor::at("send x --text")), problem(&visitor), "{text}");
    }
}

#[test]
fn a_students_own_route_still_gives_a_link_to_a_step_that_exists() {
    let problem = "reduce '1 2 3; 3 1 1' --mod 7";
    let mut visitor = Visitor::at(&format!("{problem} --try"));
    visitor.press("Enter");
    while visitor.0.state().context() != Context::Operation {
        visitor.press("Enter");
    }
    for _ in 0..12 {
        visitor.press("'swap 1 2' Enter");
        assert_eq!(Visitor::at(&visitor.link()).message(), "");
    }
    let link = visitor.press("Down End").link();
    assert!(Visitor::at(&link).0.state().session().unwrap().walk.is_at_end());
}

#[test]
fn a_bad_link_is_refused_with_its_cause_and_left_in_the_address() {
    for (link, cause) in [
        ("open%20petak", "Did you mean petka?"),
        ("open%20petka%20--step%20999", "There is no step 999"),
        ("open%20petka%2", "middle of a character"),
        ("send%20%22a", "never closed"),
        ("send%20%E2%82", "broken character"),
        ("open%20week5.toml", "drop it on this page"),
        ("decode%20--file%20-", "no standard input"),
    ] {
        let mut visitor = Visitor::at(link);
        assert!(visitor.message().contains(cause), "{link}: {}", visitor.message());
        assert_eq!(visitor.frame()["link"], Value::Null);
        assert!(!visitor.0.press("Enter"));
    }
}

#[test]
fn a_link_that_prints_shows_the_text_and_downloads_nothing() {
    assert_eq!(Visitor::at("decode 3,1,6,0,3 --mod 7 --errors 1 --format answer").message(), "3,0,6\n");
    assert_eq!(Visitor::at("open gf5 -o ../week5.tex").frame()["message"]["fileName"], "week5.tex");
}

#[test]
fn a_file_that_a_link_names_opens_at_the_links_step_once_it_is_dropped_and_after_a_reload() {
    let browser = Rc::new(StandIn::default());
    let mut visitor = Visitor::in_browser(browser.clone(), "open 'week 5.toml' --step 2");
    visitor.0.open_file("week 5 (1).toml", LESSON.into());
    assert!(visitor.screen().contains("Two."));
    assert!(Visitor::in_browser(browser, &visitor.link()).screen().contains("Two."));

    assert_eq!(visitor.press("r").frame()["wantsFile"], true);
    visitor.0.open_file("week 5.toml", LESSON.replace("Two", "Three").into());
    assert!(visitor.screen().contains("Three."));
}

#[test]
fn a_file_is_never_taken_for_an_option_or_a_built_in_lesson() {
    for name in ["gf5", "--help", "-", "it's #5.toml"] {
        let mut visitor = Visitor::at("");
        visitor.0.open_file(name, LESSON.into());
        assert!(visitor.screen().contains("Week 5"), "{name}");
    }
}

#[test]
fn a_new_link_keeps_the_working_and_the_problem_that_were_typed() {
    let mut visitor = Visitor::at("decode 3,1,6,0,3 --mod 7 --errors 1 --work -");
    visitor.press("'b0 = 5' Enter").0.follow("open gf5");
    let parting = visitor.press("q").message();
    assert!(parting.contains("b0 = 5") && parting.contains("rsteps decode 3,1,6,0,3"), "{parting}");
}

#[test]
fn damaged_progress_is_set_aside_and_newer_progress_is_left_alone() {
    for (text, name) in [("{\"vers", "rsteps-progress-damaged-1"), ("{\"version\": 2}", "rsteps-progress")] {
        let browser = Rc::new(StandIn::default());
        browser.store("rsteps-progress", Some(text)).unwrap();
        Visitor::in_browser(browser.clone(), "open gf5").press("End");
        assert_eq!(browser.stored(name).unwrap().as_deref(), Some(text));
    }
}

#[test]
fn a_tap_opens_an_entry_presses_a_footers_key_and_picks_a_step() {
    let mut visitor = Visitor::at("");
    assert_eq!(visitor.tap("secret").command(), "open secret");
    assert_eq!(visitor.tap("next").command(), "open secret --step 2");
    assert!(Visitor::at("open gf5").tap("? keys").tap("All keys").screen().contains("[All keys]"));

    let mut visitor = Visitor::at("open one-error --step 20");
    assert_eq!(visitor.press("g").tap(" 14  ").command(), "open one-error --step 14");
}

#[test]
fn scrolling_the_menu_stops_at_its_ends() {
    let mut visitor = Visitor::at("");
    visitor.0.scroll(-3);
    assert!(visitor.screen().contains("▸ tour"));
    visitor.0.scroll(1000);
    assert_eq!(visitor.screen(), Visitor::at("").press("End").screen());
}

#[test]
fn the_page_names_no_key_that_the_browser_keeps() {
    let mut visitor = Visitor::at("open gf5");
    visitor.press("? Left");
    let help = serde_json::to_string(&visitor.0.frame(Size::new(100, 200), false)).unwrap();
    assert!(help.contains("next pane") && !help.contains("Ctrl-") && !help.contains("Shift-Tab"));
    let form = Visitor::at("send 3,0,6 --mod 7").press("e").screen();
    assert!(form.contains("[clear]") && !form.contains("Ctrl-"), "{form}");
}
