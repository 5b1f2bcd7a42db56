//! What the site's build asks of the engine. None of it is part of the API.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use js_sys::Uint8Array;
use serde::Serialize;
use serde_bytes::ByteBuf;
use wasm_bindgen::prelude::*;

use formats::Refusal;
use i18n::{Catalogue, Language};
use publish::library::describe::{self, Described};
use publish::library::{INDEX, Library, TABLES, pages, tables};
use publish::website::Shell;
use state::first_visit_answers;

fn error(refusal: Refusal) -> JsError {
    JsError::new(&refusal.cause())
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    serde_wasm_bindgen::to_value(value).map_err(|cause| JsError::new(&cause.to_string()))
}

/// Files with one key may be the pots of one vote. It throws for a file that the app would not count.
/// @internal
#[wasm_bindgen(js_name = _voteKey)]
pub fn vote_key(file: &[u8]) -> Result<String, JsError> {
    describe::key_of(file).map_err(error)
}

/// For the files with one key, gives their listings as JSON texts, any zip of them, and any doubt about them.
/// @internal
#[wasm_bindgen(js_name = _describe, unchecked_return_type = "[string[], Uint8Array | undefined, string | undefined]")]
pub fn describe(names: Vec<String>, files: Vec<Uint8Array>, zip_name: &str) -> Result<JsValue, JsError> {
    let files = Vec::from_iter(names.into_iter().zip(files.iter().map(Uint8Array::to_vec)));
    let Described { listings, zip, doubt } = describe::describe(&files, zip_name).map_err(error)?;
    let listings: Vec<_> = listings.iter().map(serde_json::to_string).collect::<Result<_, _>>()?;
    to_js(&(listings, zip.map(|(_, bytes)| ByteBuf::from(bytes)), doubt))
}

/// Each file that a site needs besides its build and its elections, with its path. `shell` and `listings` are
/// JSON, and `read` gives the text of a file in the build's folder.
/// @internal
#[wasm_bindgen(js_name = _siteFiles, unchecked_return_type = "[string, Uint8Array][]")]
pub fn site_files(
    shell: &str,
    listings: &str,
    #[wasm_bindgen(unchecked_param_type = "(name: string) => string")] read: &js_sys::Function,
) -> Result<JsValue, JsError> {
    let read = |name: &str| {
        let text = read.call1(&JsValue::NULL, &name.into()).ok().and_then(|text| text.as_string());
        text.ok_or_else(|| JsError::new(&format!("The build has no {name}.")))
    };
    let catalogue =
        |&language: &Language| Ok(Catalogue { language, source: read(&language.catalogue_file())?.into() });
    let catalogues: Vec<_> = Language::ALL.iter().map(catalogue).collect::<Result<_, JsError>>()?;
    let (mut shell, library): (Shell, Library) =
        (serde_json::from_str(shell)?, serde_json::from_str(listings)?);
    shell.votes = library.votes.len();
    shell.first_jobs = STANDARD.encode(super::worker::encoded(&first_visit_answers(&catalogues)));
    if let [only] = &library.votes[..] {
        shell.home.clone_from(&only.file);
    }

    let templates = [read(Shell::PAGE_TEMPLATE)?, read(Shell::SERVICE_WORKER_TEMPLATE)?];
    let [page, worker] = catalogues[0].clone().during(|| shell.fill(&templates[0], &templates[1]));
    let texts = [("index.html", page), ("service-worker.js", worker), (INDEX, listings.to_owned())];
    let mut files = Vec::from(texts.map(|(path, text)| (path.to_owned(), ByteBuf::from(text))));
    if !library.votes.is_empty() {
        let site = pages::Site {
            url: &shell.url,
            build: &shell.build,
            snapshot: &shell.snapshot,
            catalogues: &catalogues,
        };
        files.extend(
            pages::pages(&library, &site).into_iter().map(|(path, text)| (path, ByteBuf::from(text))),
        );
        files.extend(TABLES.map(String::from).into_iter().zip(tables::tables(&library).map(ByteBuf::from)));
    }
    to_js(&files)
}
