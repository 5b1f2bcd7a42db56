//! Workbooks: reading xlsx and ods, and writing xlsx.
//!
//! The libraries for this are large and seldom needed. On the web they are a module of their own, which the
//! engine is handed when a workbook comes.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};

use super::archive;
use super::packed::encoded;
use super::sheet::Sheet;
use super::table::ExportTable;
use i18n::{Message, message};

#[cfg(feature = "workbooks")]
pub mod codec;
pub mod election;

/// Takes an encoded [`Task`] and gives its encoded result, or `None` if it broke down.
type Module = Box<dyn Fn(&[u8]) -> Option<Vec<u8>>>;

thread_local! {
    static MODULE: RefCell<Option<Module>> = const { RefCell::new(None) };
}

#[derive(Serialize, Deserialize)]
enum Task<'a> {
    Read(&'a [u8]),
    Write(Vec<ExportTable>),
}

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") && !archive::is_archive(bytes)
}

pub fn use_module(module: Module) {
    MODULE.set(Some(module));
}

/// The sheets that are not hidden.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    ask(Task::Read(bytes))
}

pub fn write(tables: Vec<ExportTable>) -> Result<Vec<u8>, Message> {
    ask(Task::Write(tables))
}

fn ask<Answer: serde::de::DeserializeOwned>(whole: Task) -> Result<Answer, Message> {
    let task = encoded(&whole);
    // A city's tables are large, and the module makes a copy of its own.
    drop(whole);
    let answer = MODULE.with_borrow(|module| match module {
        Some(module) => Ok(module(&task)),
        #[cfg(all(feature = "workbooks", not(target_arch = "wasm32")))]
        None => Ok(Some(codec::work(&task))),
        #[cfg(any(not(feature = "workbooks"), target_arch = "wasm32"))]
        None => Err(message!("workbook-module-missing")),
    })?;
    answer.and_then(|answer| postcard::from_bytes(&answer).ok()).unwrap_or(Err(message!("workbook-damaged")))
}
