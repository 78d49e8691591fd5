//! Reads a crate's files, lists the paths in each, and follows a path to the file that defines what it names.

use std::fs;
use std::path::Path;

use syn::buffer::{Cursor, TokenBuffer};
use syn::visit::{self, Visit};

/// Names from the crate's root down, without `crate` itself.
type Absolute = Vec<String>;

/// All the files of one crate.
pub struct Crate {
    pub files: Vec<SourceFile>,
}

/// One file, and the paths in it.
pub struct SourceFile {
    /// Its place under `src`, such as `app/menu.rs`.
    pub name: String,
    pub text: String,
    pub mentions: Vec<Mention>,
    module: Absolute,
}

/// One path, as it is written. A `use` with braces gives one for each thing that it imports.
pub struct Mention {
    segments: Vec<String>,
    /// The module in which it is written.
    scope: Absolute,
    import: Option<Import>,
    /// Whether it is under `#[cfg(test)]`.
    pub is_in_test: bool,
}

/// What a `use` makes of a path.
struct Import {
    /// The name that it brings in. A glob has none.
    name: Option<String>,
    is_public: bool,
}

impl Mention {
    /// Whether it is in a `use`.
    pub fn is_import(&self) -> bool {
        self.import.is_some()
    }

    /// Whether it is in a `pub use`, which only passes a name on.
    pub fn is_reexport(&self) -> bool {
        self.import.as_ref().is_some_and(|import| import.is_public)
    }

    fn imports(&self, name: &str) -> bool {
        self.import.as_ref().is_some_and(|import| import.name.as_deref() == Some(name))
    }
}

impl SourceFile {
    fn parse(name: &str, text: &str) -> Self {
        let stem = name.trim_end_matches(".rs").trim_end_matches("/mod");
        let module: Absolute = if stem == "lib" { Vec::new() } else { stem.split('/').map(String::from).collect() };
        let syntax = syn::parse_file(text).unwrap_or_else(|error| panic!("{name}: {error}"));
        let mut collector = Collector { scope: module.clone(), is_in_test: false, mentions: Vec::new() };
        collector.visit_file(&syntax);
        Self { name: name.into(), text: text.into(), mentions: collector.mentions, module }
    }

    /// The folder directly under `src` that it is in, if any.
    pub fn folder(&self) -> Option<&str> {
        self.name.split_once('/').map(|(folder, _)| folder)
    }

    /// Whether it is a `tests.rs`, or in a folder `tests`.
    pub fn is_test(&self) -> bool {
        self.module.iter().any(|name| name == "tests")
    }

    /// Whether `name` is any segment of any of its paths.
    pub fn names(&self, name: &str) -> bool {
        self.mentions.iter().flat_map(|mention| &mention.segments).any(|segment| segment == name)
    }
}

impl Crate {
    /// The crate whose files have these names and texts.
    pub fn of(files: &[(&str, &str)]) -> Self {
        Self { files: files.iter().map(|(name, text)| SourceFile::parse(name, text)).collect() }
    }

    /// The crate whose files are under `src`.
    pub fn read(src: &Path) -> Self {
        let mut files = Vec::new();
        let mut folders = vec![String::new()];
        while let Some(folder) = folders.pop() {
            for entry in fs::read_dir(src.join(&folder)).unwrap() {
                let name = folder.clone() + entry.unwrap().file_name().to_str().unwrap();
                let path = src.join(&name);
                if path.is_dir() {
                    folders.push(name + "/");
                } else if name.ends_with(".rs") {
                    files.push(SourceFile::parse(&name, &fs::read_to_string(path).unwrap()));
                }
            }
        }
        files.sort_by(|a, b| a.name.cmp(&b.name));
        Self { files }
    }

    /// Where `mention` leads from the crate's root. It is `None` for a local name, and for one of another crate.
    pub fn absolute(&self, mention: &Mention) -> Option<Absolute> {
        let (first, rest) = mention.segments.split_first()?;
        let mut path = mention.scope.clone();
        match first.as_str() {
            "crate" => path.clear(),
            "super" => path.truncate(path.len().checked_sub(1)?),
            "self" => {}
            _ => path = self.look_up(first, mention)?,
        }
        for segment in rest {
            match segment.as_str() {
                "super" => path.truncate(path.len().checked_sub(1)?),
                "self" => {}
                _ => path.push(segment.clone()),
            }
        }
        Some(path)
    }

    /// What `name` stands for at the start of `mention`: a child module, or something imported.
    fn look_up(&self, name: &str, mention: &Mention) -> Option<Absolute> {
        let child = [&mention.scope[..], &[name.to_string()]].concat();
        // A lone word outside a `use` is never a module, even if it is spelled like one.
        let may_be_module = mention.segments.len() > 1 || mention.is_import();
        if may_be_module && self.file_of(&child).is_some() {
            return Some(child);
        }
        let import = self.import_of(name, &mention.scope)?;
        // `use shlex::shlex` must not be looked up in itself.
        if import.segments[0] == name {
            return None;
        }
        self.absolute(import).filter(|path| may_be_module || self.file_of(path).is_none())
    }

    /// The file that defines what `mention` names, after following any re-exports.
    pub fn defining_file(&self, mention: &Mention) -> Option<&SourceFile> {
        let mut path = self.absolute(mention)?;
        loop {
            let file = (0..=path.len()).rev().find_map(|length| self.file_of(&path[..length]))?;
            let Some((name, rest)) = path[file.module.len()..].split_first() else { return Some(file) };
            let imported = self.import_of(name, &file.module).and_then(|import| self.absolute(import));
            let Some(imported) = imported else { return Some(file) };
            path = [&imported[..], rest].concat();
        }
    }

    fn file_of(&self, module: &[String]) -> Option<&SourceFile> {
        self.files.iter().find(|file| file.module == module)
    }

    /// The `use` that brings `name` into `module`, where that module is a file.
    fn import_of(&self, name: &str, module: &[String]) -> Option<&Mention> {
        self.file_of(module)?.mentions.iter().find(|mention| mention.scope == module && mention.imports(name))
    }
}

/// Walks one file and notes every path.
struct Collector {
    scope: Absolute,
    is_in_test: bool,
    mentions: Vec<Mention>,
}

impl Collector {
    fn note(&mut self, segments: Vec<String>, import: Option<Import>) {
        self.mentions.push(Mention { segments, scope: self.scope.clone(), import, is_in_test: self.is_in_test });
    }

    /// Notes each thing that `tree` imports. `prefix` is the part of the path that stands before it.
    fn note_imports(&mut self, prefix: &[String], tree: &syn::UseTree, is_public: bool) {
        let extended = |ident: &syn::Ident| [prefix, &[ident.to_string()]].concat();
        let import = |name| Some(Import { name, is_public });
        match tree {
            syn::UseTree::Path(path) => self.note_imports(&extended(&path.ident), &path.tree, is_public),
            syn::UseTree::Name(leaf) if leaf.ident == "self" => {
                self.note(prefix.into(), import(prefix.last().cloned()))
            }
            syn::UseTree::Name(leaf) => self.note(extended(&leaf.ident), import(Some(leaf.ident.to_string()))),
            syn::UseTree::Rename(leaf) => self.note(extended(&leaf.ident), import(Some(leaf.rename.to_string()))),
            syn::UseTree::Glob(_) => self.note(prefix.into(), import(None)),
            syn::UseTree::Group(group) => {
                for tree in &group.items {
                    self.note_imports(prefix, tree, is_public);
                }
            }
        }
    }

    /// Notes each run of names joined by `::` in the bare tokens of a macro or an attribute, which syn doesn't parse.
    fn note_tokens(&mut self, mut cursor: Cursor) {
        while let Some((_, after_token)) = cursor.token_tree() {
            if let Some((inside, ..)) = cursor.any_group() {
                self.note_tokens(inside);
            }
            let Some((first, after_first)) = cursor.ident() else {
                cursor = after_token;
                continue;
            };
            let mut segments = vec![first.to_string()];
            cursor = after_first;
            while let Some((segment, after_segment)) = after_double_colon(cursor).and_then(Cursor::ident) {
                segments.push(segment.to_string());
                cursor = after_segment;
            }
            self.note(segments, None);
        }
    }
}

fn after_double_colon(cursor: Cursor) -> Option<Cursor> {
    let (first, cursor) = cursor.punct()?;
    let (second, cursor) = cursor.punct()?;
    if first.as_char() == ':' && second.as_char() == ':' { Some(cursor) } else { None }
}

fn is_cfg_test(attribute: &syn::Attribute) -> bool {
    attribute.path().is_ident("cfg") && attribute.parse_args::<syn::Ident>().is_ok_and(|word| word == "test")
}

impl Visit<'_> for Collector {
    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        let was_in_test = self.is_in_test;
        self.is_in_test |= module.attrs.iter().any(is_cfg_test);
        self.scope.push(module.ident.to_string());
        visit::visit_item_mod(self, module);
        self.scope.pop();
        self.is_in_test = was_in_test;
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let is_public = !matches!(item.vis, syn::Visibility::Inherited);
        self.note_imports(&[], &item.tree, is_public);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.note(path.segments.iter().map(|segment| segment.ident.to_string()).collect(), None);
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.note_tokens(TokenBuffer::new2(call.tokens.clone()).begin());
    }

    fn visit_meta_list(&mut self, list: &syn::MetaList) {
        self.note_tokens(TokenBuffer::new2(list.tokens.clone()).begin());
    }

    /// `pub(super)` names a module without using it.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}
