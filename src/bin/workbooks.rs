//! The module that reads and writes workbooks for the engine.

use wasm_bindgen::prelude::*;

/// Does one task for the engine. Hand this module to the engine's `useWorkbooks`.
#[wasm_bindgen]
pub fn work(task: &[u8]) -> Vec<u8> {
    formats::workbook::codec::work(task)
}

fn main() {}
