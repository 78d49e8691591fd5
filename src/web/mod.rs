//! A web page as the program's host. Its HTML and scripts are in `assets/web/`.
//!
//! Only `bindings` knows JavaScript, so the rest is built and tested like any other module.

#[cfg(target_family = "wasm")]
mod bindings;
mod browser;
mod cells;
mod frame;
mod link;
mod page;

#[cfg(test)]
mod tests;
