//! Markdown as a parser reads it.

mod common;

use common::{json, rsteps, stdout};
use itertools::Itertools;
use pulldown_cmark::{Event, Options, Parser, Tag};

/// What a reader is left with.
#[derive(Default)]
struct Rendered {
    text: String,
    math: Vec<String>,
    code_blocks: usize,
}

/// Renders `markdown`, which must hold no markup that the program doesn't mean to write.
fn render(markdown: &str, more: Options) -> Rendered {
    let usual = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_HEADING_ATTRIBUTES;
    let mut rendered = Rendered::default();
    for (event, place) in Parser::new_ext(markdown, usual | more).into_offset_iter() {
        match event {
            Event::Text(text) => rendered.text += &text,
            Event::InlineMath(math) | Event::DisplayMath(math) => rendered.math.push(math.to_string()),
            Event::Start(Tag::CodeBlock(_)) => rendered.code_blocks += 1,
            Event::InlineHtml(tag) if ["<span>", "</span>"].contains(&&*tag) => {}
            Event::Start(
                Tag::Emphasis | Tag::Strikethrough | Tag::Link { .. } | Tag::List(Some(_)) | Tag::HtmlBlock,
            )
            | Event::Code(_)
            | Event::InlineHtml(_)
            | Event::Rule => panic!("{event:?} in {}", &markdown[place]),
            _ => rendered.text.push('\n'),
        }
    }
    rendered
}

/// Some sites read math first, and some look for it in the rendered text. Both must find the same.
fn rendered_alike(markdown: &str) -> Rendered {
    let one_line = |text: &str| text.split_whitespace().join(" ");
    let with_math = render(markdown, Options::ENABLE_MATH);
    let without = one_line(&render(markdown, Options::empty()).text);
    for math in with_math.math.iter().unique() {
        assert!(without.contains(&one_line(math)), "{math}");
    }
    with_math
}

#[test]
fn a_worksheets_commands_come_out_whole() {
    for options in ["erasures", "mixed --count 12", "erasures --solutions", "reduce --ascii"] {
        let line = format!("worksheet {options} --seed 7");
        let rendered = rendered_alike(&stdout(&format!("{line} --format markdown")));
        let sheet = json(&line);
        for task in sheet["problems"].as_array().unwrap() {
            let command = task["command"].as_str().unwrap();
            assert!(rendered.text.lines().contains(&command), "{command}");
        }
    }
}

#[test]
fn every_lessons_math_survives() {
    let list = stdout("list");
    let groups = list.split("\n\n").filter(|group| group.contains("rsteps open"));
    for id in groups.flat_map(|group| group.lines().skip(1)).filter_map(|line| line.split_whitespace().next()) {
        let source = stdout(&format!("open {id} --format markdown"));
        let rendered = rendered_alike(&source);
        // Only a plot is meant to be a block of code.
        assert_eq!(rendered.code_blocks, source.matches("```text").count(), "{id}");
        assert_eq!(rendered.text.lines().find(|line| line.contains('$')), None, "{id}");
    }
}

fn markdown_of(title: &str, text: &str, option: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let lesson = format!("version = 1\ntitle = '{title}'\n[[part]]\ntext = '{text}'\nlines = ['{text}']");
    std::fs::write(folder.path().join("my.toml"), lesson).unwrap();
    let run = rsteps(&format!("open my.toml --format markdown {option}")).current_dir(&folder).assert().success();
    String::from_utf8(run.get_output().stdout.clone()).unwrap()
}

#[test]
fn a_users_words_stay_words() {
    for words in ["_,2,4,_ *a* ~~b~~", "1. <b> &amp; [a](b)", "- $5 or $6 {.c}", "--mod é \\ #", "=== | a |"] {
        for option in ["", "--ascii"] {
            let rendered = render(&markdown_of(words, words, option), Options::all());
            assert_eq!(rendered.text.matches(words).count(), 3, "{}", rendered.text);
        }
    }
    assert_eq!(rendered_alike(&markdown_of("     a", "b", "")).code_blocks, 0);
}

#[test]
fn a_formula_that_markdown_would_spoil_is_spelled_out() {
    for (text, shown) in [("`1`. No", "1. No"), ("`[1](2)`", "[1](2)"), ("`a_1`b", "a₁b")] {
        let rendered = rendered_alike(&markdown_of("T", text, ""));
        assert!(rendered.text.contains(shown) && !rendered.text.contains('$'), "{}", rendered.text);
    }
    rendered_alike(&markdown_of("T", "`x^2_1` and `a_1`, `a<b` or `c>d`, ` x `", ""));
}
