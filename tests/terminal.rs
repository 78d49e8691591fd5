//! The real binary in a pseudo-terminal, for what only a terminal can show.
#![cfg(unix)]

mod common;

use std::io::Read;

use common::terminal::Terminal;
use portable_pty::PtySize;

const RIGHT: &str = "\x1b[C";
const END: &str = "\x1b[F";

#[test]
fn a_student_walks_from_the_menu_to_the_end_of_a_lesson() {
    let mut terminal = Terminal::run("", &[]);
    terminal.sees("step by step").press("\r").sees("step 1 /").press(&RIGHT.repeat(200)).sees("Next: Enter");
    assert_eq!(terminal.press("q").ends_cleanly(), 0);
}

#[test]
fn the_terminal_is_restored_on_every_way_out() {
    assert_eq!(Terminal::run("open gf5 --step 50", &[]).sees("step 50 /").press("\x03").ends_cleanly(), 0);
    for (signal, status) in [("HUP", 129), ("INT", 130), ("TERM", 143)] {
        let mut terminal = Terminal::run("open gf5", &[]);
        terminal.sees("q quit").signal(signal);
        assert_eq!(terminal.ends_cleanly(), status);
    }
}

#[test]
fn an_edited_problem_is_printed_on_leaving() {
    let mut terminal = Terminal::run("send 3,0,6", &[]);
    terminal.sees("q quit").press("cx").sees("1 lost").press("q").ends_cleanly();
    terminal.sees("rsteps send 3,0,6 --mod 7 --errors 1 --lose 1");
}

#[test]
fn without_colour_the_marks_are_still_bold() {
    let mut terminal = Terminal::run("open one-error", &[("NO_COLOR", "1")]);
    let screen = terminal.sees("q quit").press(END).sees("Enter go on").parser.screen();
    let cells = || (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
    assert!(cells().all(|cell| cell.fgcolor() == vt100::Color::Default));
    assert!(cells().filter(|cell| cell.contents() == "✗").map(vt100::Cell::bold).eq([true]));
}

#[test]
fn a_dumb_terminal_gets_the_working_printed() {
    let mut terminal = Terminal::run("open petka", &[("TERM", "dumb")]);
    assert!(!terminal.sees("The result").parser.screen().alternate_screen());
}

#[test]
fn a_lesson_file_is_reloaded_in_place() {
    let lesson = |title: &str, modulus| {
        format!("version = 1\ntitle = '{title}'\n[[part]]\ncommand = 'send'\ninput = '3,0,6'\nmod = {modulus}\n")
    };
    let home = tempfile::tempdir().unwrap();
    std::fs::write(home.path().join("my.toml"), lesson("First", 7)).unwrap();
    let mut terminal = Terminal::run_in(home, "open my.toml --step 9", &[]);
    let path = terminal.sees("First").home.path().join("my.toml");
    std::fs::write(&path, lesson("Second", 15)).unwrap();
    terminal.press("r").sees("my.toml:6: 15 is not prime").sees("First");
    std::fs::write(&path, lesson("Third", 11)).unwrap();
    terminal.press("r").sees("Third").sees("mod 11").sees("step 9 /");
}

#[test]
fn a_key_saves_the_students_own_route_and_says_where() {
    let mut terminal = Terminal::run("reduce '2 1 3; 1 1 5' --mod 7 --try", &[]);
    terminal.sees("Your move").press("swap 1 2\r").sees("Your operation").press("\x13").sees("rsteps-reduce.md");
    terminal.press("\x13").sees("rsteps-reduce-2.md");
    let saved = std::fs::read_to_string(terminal.home.path().join("rsteps-reduce.md")).unwrap();
    assert!(saved.contains("Your operation: $R_{1} \\leftrightarrow R_{2}$"), "{saved}");
}

#[test]
fn a_key_saves_the_stop_on_show_as_its_excerpt() {
    let problem = "reduce '1 1 1 6; 2 3 1 4; 3 1 2 4' --mod 7 --pace brief";
    let mut terminal = Terminal::run(problem, &[]);
    terminal.sees("q quit").press("llx").sees("rsteps-reduce-steps-3-to-5.md");
    let saved = std::fs::read_to_string(terminal.home.path().join("rsteps-reduce-steps-3-to-5.md")).unwrap();
    assert_eq!(saved, common::stdout(&format!("{problem} --from 3 --until 5 --format markdown")));
}

#[test]
fn progress_is_there_the_next_time() {
    let mut terminal = Terminal::run("open arithmetic", &[]);
    terminal
        .sees("q quit")
        .press(END)
        .sees("Next:")
        .press("\r")
        .press(&RIGHT.repeat(3))
        .sees("step 4 /")
        .press("q")
        .ends_cleanly();
    let home = std::mem::replace(&mut terminal.home, tempfile::tempdir().unwrap());
    Terminal::run_in(home, "", &[]).sees("arithmetic ✓").sees("Points and polynomials, at step 4");
}

/// Each frame ends by hiding the cursor.
fn frames(terminal: &Terminal) -> usize {
    terminal.bytes.windows(6).filter(|bytes| bytes == b"\x1b[?25l").count()
}

#[test]
fn a_closed_window_ends_the_program() {
    use portable_pty::{CommandBuilder, native_pty_system};
    let (pair, home) = (native_pty_system().openpty(PtySize::default()).unwrap(), tempfile::tempdir().unwrap());
    let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_rsteps"));
    command.env_clear();
    command.env("HOME", home.path());
    let mut child = pair.slave.spawn_command(command).unwrap();
    pair.master.try_clone_reader().unwrap().read_exact(&mut [0; 200]).unwrap();
    drop(pair);
    let mut ends =
        (0..3000).map(|_| (std::thread::sleep(std::time::Duration::from_millis(10)), child.try_wait().unwrap()).1);
    let has_ended = ends.any(|status| status.is_some());
    child.kill().ok();
    assert!(has_ended);
}

#[test]
fn ctrl_z_gives_the_shell_its_terminal_back_and_fg_draws_afresh() {
    let mut shell = Terminal::start(tempfile::tempdir().unwrap(), "/bin/sh", "-i", &[("PS1", "ready> ")]);
    shell.sees("ready>").press(&format!("'{}' open gf5 --step 50\n", env!("CARGO_BIN_EXE_rsteps"))).sees("q quit");
    shell.press("\x1a").until(|screen| !screen.alternate_screen() && screen.contents().matches("ready>").count() == 2);
    shell.press("fg\n").sees("step 50 /").sees("q quit").press(RIGHT).sees("step 51 /");
    shell.press("q").until(|screen| !screen.alternate_screen());
}

#[test]
fn ascii_is_chosen_by_the_flag_or_the_locale_borders_and_all() {
    for (flag, locale) in [("--ascii", "C.UTF-8"), ("", "C"), ("", "en_US.ISO-8859-1")] {
        let mut terminal = Terminal::run(&format!("open one-error --step 57 {flag}"), &[("LANG", locale)]);
        terminal.sees("R3 <- R3 - 6*R1").press("w?").sees("[This screen]");
        terminal.press("?e").sees("Ctrl-U clear").press("é").sees("3, 0, 6\\u{e9}");
        terminal.press("\x03").ends_cleanly();
        assert!(terminal.bytes.is_ascii());
    }
}

#[test]
fn a_window_can_shrink_to_nothing_and_grow_again() {
    let mut terminal = Terminal::run("open gf5 --step 50", &[]);
    terminal.sees("q quit");
    for (rows, cols, words) in [(3, 39, "needs 40"), (0, 0, ""), (1, 1, ""), (24, 80, "step 50 /")] {
        terminal.master.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        terminal.sees(words);
    }
    assert_eq!(terminal.press("q").ends_cleanly(), 0);
}

#[test]
fn frames_come_only_for_input_and_a_held_key_needs_few() {
    let mut terminal = Terminal::run("open one-error", &[]);
    terminal.sees("q quit").press(&RIGHT.repeat(100)).sees("step 101 /").press("q").ends_cleanly();
    assert!(frames(&terminal) < 20, "{} frames", frames(&terminal));
}

#[test]
fn a_paste_is_bracketed_and_the_mouse_is_left_to_the_terminal() {
    let mut terminal = Terminal::run("open gf5", &[]);
    terminal.sees("q quit").press("\x1b[200~lllq\x1b[201~l").sees("step 2 /");
    let screen = terminal.parser.screen();
    assert!(screen.bracketed_paste() && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None);
}

#[test]
fn themes_keep_to_the_terminals_own_background() {
    for (theme, coloured, reversed) in
        [("terminal", true, false), ("high-contrast", false, true), ("none", false, false)]
    {
        let mut terminal = Terminal::run(&format!("open one-error --step 57 --theme {theme}"), &[]);
        let screen = terminal.sees("q quit").parser.screen();
        let cells = || (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
        assert!(cells().all(|cell| cell.bgcolor() == vt100::Color::Default));
        assert_eq!(
            (cells().any(|cell| cell.fgcolor() != vt100::Color::Default), cells().any(vt100::Cell::inverse)),
            (coloured, reversed)
        );
    }
}

#[test]
fn a_paste_that_is_not_bracketed_is_text_and_never_keys() {
    let mut terminal = Terminal::run("reduce '1 2' --mod 7", &[]);
    terminal.sees("q quit").press("squares quit\r").sees("pasted text was left out").sees("step 1 /");
    terminal.press("e").sees("Ctrl-U clear").press("\x151\t1\t2\r1\t2\t3\r").sees("1 1 2↵1 2 3");
    terminal.press("\r").sees("q quit").press(END).sees("x₁ = 1, x₂ = 1");
    assert!(!terminal.home.path().join("rsteps-reduce.md").exists());
}

#[test]
fn a_held_letter_steps_and_alt_with_a_letter_does_nothing() {
    let mut terminal = Terminal::run("open gf5", &[]);
    terminal.sees("q quit").press(&"l".repeat(20)).sees("step 21 /").press("\x1bq").press(RIGHT).sees("step 22 /");
}

#[test]
fn piped_input_opens_the_panes() {
    let script =
        format!("-c 'echo 3 1 6 0 3 | \"{}\" decode --file - --mod 7 --errors 1'", env!("CARGO_BIN_EXE_rsteps"));
    let mut terminal = Terminal::start(tempfile::tempdir().unwrap(), "/bin/sh", &script, &[]);
    assert_eq!(terminal.sees("q quit").press(RIGHT).sees("step 2 /").press("q").ends_cleanly(), 0);
}

/// A shell in which a script has opened a lesson, and has left the program's process id in the file `id`.
fn under_a_script(last_line: &str) -> Terminal {
    let home = tempfile::tempdir().unwrap();
    let program = format!("echo $$ > id; exec '{}' open gf5 --step 50", env!("CARGO_BIN_EXE_rsteps"));
    std::fs::write(home.path().join("program"), program).unwrap();
    std::fs::write(home.path().join("script"), last_line).unwrap();
    let mut shell = Terminal::start(home, "/bin/sh", "-i", &[("PS1", "ready> ")]);
    shell.sees("ready>").press("/bin/sh script\n").sees("q quit");
    shell
}

fn is_stopped_and_goes_on(shell: &mut Terminal) {
    shell.until(|screen| !screen.alternate_screen() && screen.contents().matches("ready>").count() == 2);
    shell.press("fg\n").sees("step 50 /").sees("q quit").press(RIGHT).sees("step 51 /");
    shell.press("q").until(|screen| !screen.alternate_screen());
}

#[test]
fn one_ctrl_z_stops_the_script_that_started_the_program_too() {
    is_stopped_and_goes_on(under_a_script("/bin/sh program; echo done").press("\x1a"));
}

#[test]
fn a_stop_from_outside_gives_the_screen_back() {
    let mut shell = under_a_script("exec /bin/sh program");
    let mut kill = std::process::Command::new("sh");
    assert!(kill.args(["-c", "kill -TSTP $(cat id)"]).current_dir(shell.home.path()).status().unwrap().success());
    is_stopped_and_goes_on(&mut shell);
}

#[test]
fn with_no_shell_to_return_to_ctrl_z_does_nothing() {
    Terminal::run("open gf5", &[]).sees("q quit").press("\x1a").press(RIGHT).sees("step 2 /");
}

#[test]
fn the_command_printed_on_leaving_is_the_same_problem_in_each_shell() {
    let program = std::path::Path::new(env!("CARGO_BIN_EXE_rsteps"));
    for (message, locale) in [("Hé − “x”", "C"), ("it's $5 \\ \"é\"!", "C.UTF-8"), ("=ls", "C"), ("-o", "C")] {
        let line = format!("send --text -- {}", shlex::try_quote(message).unwrap());
        let mut terminal = Terminal::run(&line, &[("LANG", locale)]);
        terminal.sees("q quit").press("cx").sees("1 lost").press("q").ends_cleanly();
        terminal.sees("again:").sees("--text");
        let printed = terminal.parser.screen().contents();
        let command = format!("{} --format answer", printed.split_once("again:\n").unwrap().1.trim());
        for shell in ["/bin/sh", "/bin/bash", "/bin/zsh"].into_iter().filter(|shell| std::fs::exists(shell).unwrap()) {
            let mut run = assert_cmd::Command::new(shell);
            run.args(["-c", &command]).env("PATH", program.parent().unwrap()).env("LC_ALL", "C.UTF-8");
            run.assert().success().stdout(format!("{message}\n"));
        }
    }
}

#[test]
fn plain_practice_goes_to_what_went_badly_unless_it_has_a_seed() {
    let home = tempfile::tempdir().unwrap();
    let run = |line| Terminal::run(line, &[("HOME", home.path().to_str().unwrap())]);
    run("practice counting --seed 1").sees("Your answer?").press("\t").sees("Answer:").press("q").ends_cleanly();
    run("practice").sees("Practice: counting, level 1").sees("Why counting? It is your weakest");
    run("practice --seed 5").sees("Practice: mixed, level 1, seed 5");
}
