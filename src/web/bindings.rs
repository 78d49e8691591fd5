//! The border with JavaScript: what `assets/web/` supplies, and what it may call.

use std::io;
use std::rc::Rc;

use ratatui::layout::Size;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use super::browser::Browser;
use super::frame::Look;
use super::page::Page;
use crate::app::state::Context;

#[wasm_bindgen]
extern "C" {
    /// The object that `browser.js` makes.
    pub type Scripts;

    #[wasm_bindgen(method, catch, js_name = stored)]
    fn get(this: &Scripts, name: &str) -> Result<Option<String>, JsValue>;

    #[wasm_bindgen(method, catch, js_name = store)]
    fn set(this: &Scripts, name: &str, text: Option<&str>) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch, js_name = recall)]
    fn get_for_tab(this: &Scripts) -> Result<Option<String>, JsValue>;

    #[wasm_bindgen(method, catch, js_name = remember)]
    fn set_for_tab(this: &Scripts, text: &str) -> Result<(), JsValue>;

    #[wasm_bindgen(method, js_name = download)]
    fn hand_over(this: &Scripts, name: &str, contents: &[u8]);

    #[wasm_bindgen(js_namespace = Date, js_name = now)]
    fn milliseconds() -> f64;

    #[wasm_bindgen(js_namespace = Math, js_name = random)]
    fn fraction() -> f64;
}

impl Browser for Scripts {
    fn stored(&self, name: &str) -> io::Result<Option<String>> {
        self.get(name).map_err(|_| io::Error::other("this browser's storage is off"))
    }

    fn store(&self, name: &str, text: Option<&str>) -> io::Result<()> {
        self.set(name, text).map_err(|_| io::Error::other("this browser's storage is full or off"))
    }

    fn recall(&self) -> Option<String> {
        self.get_for_tab().ok()?
    }

    fn remember(&self, text: &str) {
        self.set_for_tab(text).ok();
    }

    fn download(&self, name: &str, contents: &[u8]) {
        self.hand_over(name, contents);
    }

    fn seconds(&self) -> u64 {
        (milliseconds() / 1000.0) as u64
    }

    fn random(&self) -> u64 {
        (fraction() * f64::from(u32::MAX)) as u64
    }
}

/// A [`Page`], with its methods under JavaScript's names.
#[wasm_bindgen]
pub struct Program(Page);

#[wasm_bindgen]
impl Program {
    #[wasm_bindgen(constructor)]
    pub fn new(scripts: Scripts) -> Self {
        Self(Page::new(Rc::new(scripts)))
    }

    pub fn follow(&mut self, link: &str) {
        self.0.follow(link);
    }

    /// `name` is one character, or a name such as `Enter`.
    pub fn press(&mut self, name: &str) -> bool {
        self.0.press(name)
    }

    pub fn paste(&mut self, text: &str) {
        self.0.paste(text);
    }

    #[wasm_bindgen(js_name = tapTarget)]
    pub fn tap_target(&mut self, index: usize) {
        self.0.tap_target(index);
    }

    #[wasm_bindgen(js_name = tapButton)]
    pub fn tap_button(&mut self, index: usize) {
        self.0.tap_button(index);
    }

    #[wasm_bindgen(js_name = openFile)]
    pub fn open_file(&mut self, name: &str, bytes: Vec<u8>) {
        self.0.open_file(name, bytes);
    }

    #[wasm_bindgen(js_name = closeMessage)]
    pub fn close_message(&mut self) {
        self.0.close_message();
    }

    #[wasm_bindgen(js_name = saveMessage)]
    pub fn save_message(&self) {
        self.0.save_message();
    }

    pub fn scroll(&mut self, rows: isize) {
        self.0.scroll(rows);
    }

    #[wasm_bindgen(js_name = isOnMenu)]
    pub fn is_on_menu(&self) -> bool {
        self.0.state().context() == Context::Menu
    }

    pub fn look(&self) -> String {
        <&str>::from(Look::of(self.0.state())).into()
    }

    #[wasm_bindgen(js_name = takesText)]
    pub fn takes_text(&self) -> bool {
        self.0.state().context().takes_text()
    }

    /// The frame, as JSON.
    pub fn frame(&mut self, columns: u16, rows: u16, is_touched: bool) -> String {
        serde_json::to_string(&self.0.frame(Size::new(columns, rows), is_touched)).unwrap_or_default()
    }
}
