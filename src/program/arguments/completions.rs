//! Scripts that complete the command line in a shell. Clap writes them, and what it leaves out is added here.

use clap::builder::PossibleValuesParser;
use clap::{Arg, CommandFactory, ValueHint};
use clap_complete::Shell;
use itertools::Itertools;

use super::fixed::Arguments;
use crate::lesson::course::COURSE;
use crate::notation::Command;
use crate::typeset::Glyphs;

/// The script for `shell`. It is all ASCII, since not every shell takes a script for UTF-8.
pub fn completion_script(shell: Shell) -> String {
    let mut program = Arguments::command().mut_subcommands(with_values);
    let mut bytes = Vec::new();
    clap_complete::generate(shell, &mut program, "rsteps", &mut bytes);
    let script = Glyphs::Ascii.plain(&String::from_utf8_lossy(&bytes)).into_owned();
    match shell {
        Shell::Bash => for_bash(&script),
        Shell::Zsh => for_zsh(&script),
        Shell::Fish => script + &fish_positionals(&program),
        Shell::PowerShell => for_powershell(&script, &program),
        Shell::Elvish => for_elvish(script, &program),
        _ => script,
    }
}

/// Lists the words that each argument may be. That is only for completion, since in parsing it would rule out
/// lesson files and the reader's own refusals.
fn with_values(subcommand: clap::Command) -> clap::Command {
    let command = Command::named(subcommand.get_name());
    // A curly quote must become a straight one before clap quotes the help for the shell.
    let about = Glyphs::Ascii.plain(&subcommand.get_about().unwrap_or_default().to_string()).into_owned();
    subcommand.about(about).mut_args(|arg| {
        let help = Glyphs::Ascii.plain(&arg.get_help().unwrap_or_default().to_string()).into_owned();
        let arg = arg.help(help);
        if !arg.get_action().takes_values() {
            return arg;
        }
        let words = words_for(&arg, command);
        if !words.is_empty() {
            arg.value_parser(PossibleValuesParser::new(words))
        } else if arg.get_value_hint() == ValueHint::Unknown {
            // Otherwise files would be offered.
            arg.value_hint(ValueHint::Other)
        } else {
            arg
        }
    })
}

fn words_for(arg: &Arg, command: Option<Command>) -> Vec<&'static str> {
    if arg.get_id() == "lesson" {
        return lesson_ids().collect();
    }
    let Some(command) = command else { return Vec::new() };
    let parameter = command.parameters().iter().find(|parameter| arg.get_id() == parameter.name());
    parameter.map(|parameter| parameter.choices(command)).unwrap_or_default()
}

fn lesson_ids() -> impl Iterator<Item = &'static str> {
    COURSE.iter().map(|entry| entry.id)
}

/// Bash makes three words of `--format=ma`, so the option is the one before the `=`.
fn for_bash(script: &str) -> String {
    let previous = "    prev=\"$3\"\n";
    let past_equals = "    [[ ${prev} == = ]] && prev=\"${COMP_WORDS[COMP_CWORD-2]}\"\n";
    script.replacen(previous, &format!("{previous}{past_equals}"), 1)
}

/// Clap offers either words or files, and a lesson may be both.
fn for_zsh(script: &str) -> String {
    let ids = lesson_ids().join(" ");
    script.replace(&format!(":({ids})'"), &format!(":{{_alternative \"lessons:lesson:({ids})\" files:file:_files}}'"))
}

/// For fish, clap completes no positional arguments.
fn fish_positionals(program: &clap::Command) -> String {
    let line = |(name, words): (&str, Vec<String>)| {
        format!("complete -c rsteps -n \"__fish_rsteps_using_subcommand {name}\" -a \"{}\"\n", words.join(" "))
    };
    positional_words(program).map(line).collect()
}

/// Nor does it for elvish.
fn for_elvish(mut script: String, program: &clap::Command) -> String {
    for (name, words) in positional_words(program) {
        let start = format!("&'rsteps;{name}'= {{\n");
        script = script.replacen(&start, &format!("{start}            put {}\n", words.join(" ")), 1);
    }
    script
}

/// For PowerShell, clap completes only the names of commands and options, and no options after a positional argument.
fn for_powershell(script: &str, program: &clap::Command) -> String {
    let entry = |key: String, words: Vec<String>| format!("        'rsteps;{key}' = '{}'\n", words.join("', '"));
    let mut table: String = positional_words(program).map(|(name, words)| entry(name.into(), words)).collect();
    for subcommand in program.get_subcommands() {
        for arg in subcommand.get_arguments() {
            let words = possible_words(arg);
            if let Some(option) = arg.get_long()
                && !words.is_empty()
            {
                table += &entry(format!("{};--{option}", subcommand.get_name()), words);
            }
        }
    }
    let last_lines = "    $completions.Where{";
    let values = POWERSHELL_VALUES.replace("TABLE\n", &table);
    let script = script.replacen("}) -join ';'", "})[0..1] -join ';'", 1);
    script.replacen(last_lines, &format!("{values}{last_lines}"), 1)
}

/// With nothing to offer, PowerShell offers files.
const POWERSHELL_VALUES: &str = r#"    $values = @{
TABLE
    }
    $before = @($commandElements.Where{ $_.Extent.EndOffset -lt $cursorPosition })
    $words = $values["$command;$($before[-1])"]
    if (-not $words -and $before.Count -eq 2) { $words = $values[$command] }
    if (-not $wordToComplete.StartsWith('-') -and $command -notin 'rsteps', 'rsteps;help') {
        $completions = @(foreach ($word in $words) { [CompletionResult]::new($word) })
    }

"#;

/// Each subcommand whose positional argument is one of a few words, with those words.
fn positional_words(program: &clap::Command) -> impl Iterator<Item = (&str, Vec<String>)> {
    let words = |subcommand: &clap::Command| subcommand.get_positionals().flat_map(possible_words).collect_vec();
    let all = program.get_subcommands().map(move |subcommand| (subcommand.get_name(), words(subcommand)));
    all.filter(|(_, words)| !words.is_empty())
}

fn possible_words(arg: &Arg) -> Vec<String> {
    arg.get_possible_values().iter().map(|value| value.get_name().into()).collect()
}
