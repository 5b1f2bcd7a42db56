//! The JavaScript API, as one WebAssembly module.

use js_sys::{Array, ArrayBuffer, JSON, Uint8Array};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

use commonpurse::{Count, Error, Options};
use formats::archive::NamedFile;
use i18n::{excerpt, message};
use model::vote::Pot;

mod answers;
mod workbooks;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str =
    concat!(include_str!("../../assets/npm/calls.d.ts"), include_str!("../../assets/npm/answers.d.ts"));

/// Runs when the module is loaded.
fn main() {
    i18n::build_in(i18n::english!("/assets/locales", "input", "report", "pots"));
    console_error_panic_hook::set_once();
}

/// Counts an election file, or an array of the pots of one vote. Its overloads are in `calls.d.ts`.
#[wasm_bindgen(skip_typescript)]
pub fn count(file: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
    // Parsing makes every id an own key of `totals`, even "__proto__".
    JSON::parse(&counted(file, &options)?.to_json())
}

fn counted(file: &JsValue, options: &JsValue) -> Result<Count, Thrown> {
    Ok(match pots_of(file)? {
        Some(files) => commonpurse::count_pots(&files, &options_of(options)?),
        None => commonpurse::count(&bytes_of(file)?, &options_of(options)?),
    }?)
}

/// Checks a transcript against its file or files. Its overloads are in `calls.d.ts`.
#[wasm_bindgen(skip_typescript)]
pub fn verify(file: &JsValue, transcript: &JsValue, options: JsValue) -> Result<(), JsValue> {
    let json = match transcript.as_string() {
        Some(json) => json,
        None => JSON::stringify(transcript)?.as_string().unwrap_or_default(),
    };
    let verdict = match pots_of(file)? {
        Some(files) => commonpurse::verify_pots(&files, &json, &options_of(&options)?),
        None => commonpurse::verify(&bytes_of(file)?, &json, &options_of(&options)?),
    };
    Ok(verdict.map_err(Thrown::from)?)
}

/// Gives `?` a JavaScript `Error` to throw.
struct Thrown(String);

impl<Cause: Into<Error>> From<Cause> for Thrown {
    fn from(cause: Cause) -> Self {
        Self(cause.into().to_string())
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(cause): Thrown) -> Self {
        js_sys::Error::new(&cause).into()
    }
}

/// `None` unless it is an array. Each item is a file, or `{ name, file }`.
fn pots_of(files: &JsValue) -> Result<Option<Vec<NamedFile>>, Thrown> {
    if !Array::is_array(files) {
        return Ok(None);
    }
    let mut pots = Vec::new();
    for (at, item) in files.unchecked_ref::<Array>().iter().enumerate() {
        // A string has no keys to get, and bytes have neither of these.
        let key =
            |key: &str| js_sys::Reflect::get(&item, &key.into()).ok().filter(|value| !value.is_undefined());
        let name = key("name").and_then(|name| name.as_string()).unwrap_or_else(|| Pot::unnamed(at));
        let file = key("file").unwrap_or_else(|| item.clone());
        let bytes = bytes_of(&file)
            .map_err(|Thrown(cause)| message!("pots-in-file", file = excerpt(&name, 300), cause))?;
        pots.push((name, bytes));
    }
    Ok(Some(pots))
}

fn bytes_of(file: &JsValue) -> Result<Vec<u8>, Thrown> {
    if let Some(text) = file.as_string() {
        let endings = [".pb", ".json", ".csv", ".tsv", ".txt", ".zip", ".xlsx", ".ods"];
        if endings.iter().any(|ending| text.ends_with(ending)) && !text.contains(['\n', '\r']) {
            return Err(message!("engine-path", name = excerpt(&text, 100)).into());
        }
        return Ok(text.into_bytes());
    }
    let bytes = match file.dyn_ref::<ArrayBuffer>() {
        Some(buffer) => Uint8Array::new(buffer),
        // Not `instanceof`, which fails for arrays from another frame or a test runner's sandbox.
        None if ArrayBuffer::is_view(file) => {
            let view: &Uint8Array = file.unchecked_ref();
            Uint8Array::new_with_byte_offset_and_length(
                &view.buffer(),
                view.byte_offset(),
                view.byte_length(),
            )
        }
        None if ["projects", "pots"]
            .iter()
            .any(|&key| js_sys::Reflect::has(file, &key.into()) == Ok(true)) =>
        {
            let text = JSON::stringify(file).ok().and_then(|text| text.as_string());
            return Ok(
                formats::object::to_file(&text.ok_or(message!("engine-file-not-bytes"))?)?.into_bytes()
            );
        }
        None => return Err(message!("engine-file-not-bytes").into()),
    };
    formats::check_size(bytes.length().into())?;
    Ok(bytes.to_vec())
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Value {
    Text(String),
    Flag(bool),
    Whole(i64),
    Number(f64),
    List(Vec<String>),
    Lists(Vec<Vec<String>>),
}

fn options_of(object: &JsValue) -> Result<Options, Thrown> {
    let mut options = Options::new();
    if object.is_null_or_undefined() {
        return Ok(options);
    }
    let object = js_sys::Object::try_from(object).ok_or(message!("engine-options-not-object"))?;
    for key in js_sys::Object::keys(object) {
        let name = key.as_string().unwrap_or_default();
        let value = js_sys::Reflect::get(object, &key).ok();
        if let Some(table) =
            value.as_ref().filter(|table| name == "projects" && !table.is_null_or_undefined())
        {
            options = options.with_projects(&bytes_of(table)?);
            continue;
        }
        let value = value.and_then(|value| serde_wasm_bindgen::from_value(value).ok());
        let cause =
            || message!("in-option", option = excerpt(&name, 40), cause = message!("engine-option-value"));
        let text = match value.ok_or_else(cause)? {
            None => continue,
            Some(Value::Text(text)) => text,
            Some(Value::Flag(flag)) => flag.to_string(),
            Some(Value::Whole(whole)) => whole.to_string(),
            Some(Value::Number(number)) => number.to_string(),
            Some(Value::List(items)) if items.is_empty() && name != "ties" => continue,
            Some(Value::List(items))
                if ["only", "ignore", "columns", "rows", "assume"].contains(&name.as_str()) =>
            {
                options = items.iter().try_fold(options, |options, item| options.with(&name, item))?;
                continue;
            }
            Some(Value::List(items)) => {
                // Each is then the value of one flag.
                let is_repeated = name != "ties" && items.iter().any(|item| item.contains([',', '=']));
                items.join(if is_repeated { ";" } else { "," })
            }
            Some(Value::Lists(groups)) => {
                let group = |ids: &Vec<String>| {
                    Vec::from_iter(ids.iter().map(|id| formats::settings::escaped(id, &[',', ';']))).join(",")
                };
                Vec::from_iter(groups.iter().map(group)).join(";")
            }
        };
        options = options.with(&name, &text)?;
    }
    Ok(options)
}
