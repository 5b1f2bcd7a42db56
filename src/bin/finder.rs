//! The search of `assets/web/finder.js`. It is a module of its own, so that a district's page need not fetch the app.

use wasm_bindgen::prelude::*;

use i18n::search::Index;

#[wasm_bindgen]
pub struct Search(Index);

#[wasm_bindgen]
impl Search {
    /// Takes the first project's id, name and place, then the second's, and so on.
    #[wasm_bindgen(constructor)]
    pub fn new(texts: Vec<String>) -> Self {
        Self(Index::new(
            texts.as_chunks().0.iter().map(|project: &[String; 3]| project.each_ref().map(String::as_str)),
        ))
    }

    /// The places of the projects that match, the best first.
    pub fn find(&self, search: &str) -> Vec<usize> {
        self.0.find(search)
    }
}

fn main() {}
