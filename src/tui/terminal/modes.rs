//! Taking the terminal over and giving it back, from any thread.
//!
//! Whoever draws or changes the modes holds the lock on standard output, so that no frame lands among the shell's text.

use std::io::{self, stdout};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::style::{Attribute, SetAttribute};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute};

/// Whether the panes are open, even if the program is stopped.
static OPEN: AtomicBool = AtomicBool::new(false);

/// Whether the terminal is in our modes.
static TAKEN: AtomicBool = AtomicBool::new(false);

/// Whether the screen has been cleared since the last frame.
static CLEARED: AtomicBool = AtomicBool::new(false);

/// Takes the terminal until [`close`].
pub fn open() -> io::Result<()> {
    OPEN.store(true, Ordering::SeqCst);
    take()
}

/// Gives the terminal back for good. It can't panic.
pub fn close() {
    let _screen = stdout().lock();
    OPEN.store(false, Ordering::SeqCst);
    give_back();
}

/// Takes the terminal afresh if the panes are open, since the shell may have changed its modes.
pub fn take() -> io::Result<()> {
    let _screen = stdout().lock();
    if !OPEN.load(Ordering::SeqCst) {
        return Ok(());
    }
    give_back();
    TAKEN.store(true, Ordering::SeqCst);
    CLEARED.store(true, Ordering::SeqCst);
    enable_raw_mode()?;
    execute!(stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
    // Older Windows consoles refuse this, and manage without.
    execute!(stdout(), EnableBracketedPaste).ok();
    Ok(())
}

/// Leaves the terminal as it was found.
pub fn give_back() {
    let _screen = stdout().lock();
    if TAKEN.swap(false, Ordering::SeqCst) {
        execute!(stdout(), DisableBracketedPaste).ok();
        execute!(stdout(), SetAttribute(Attribute::Reset), LeaveAlternateScreen, cursor::Show).ok();
        // This comes last, since it stops a program that is already in the background.
        disable_raw_mode().ok();
    }
}

/// Whether a frame may be drawn.
pub fn is_taken() -> bool {
    TAKEN.load(Ordering::SeqCst)
}

/// Whether the screen has been cleared since this was last asked.
pub fn was_cleared() -> bool {
    CLEARED.swap(false, Ordering::SeqCst)
}
