//! The JavaScript functions that count, and then answer a question about the count. `calls.d.ts` describes them.

use js_sys::{Array, JSON};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{Thrown, counted};
use commonpurse::{Count, Error};
use i18n::message;

fn to_object(count: &Count, answer: Result<impl Serialize, Error>) -> Result<JsValue, JsValue> {
    JSON::parse(&count.json_of(&answer.map_err(Thrown::from)?).to_string())
}

/// Answers for one id, or for each in an array, from a single count.
fn for_each_id<Answer: Serialize>(
    count: &Count,
    ids: &JsValue,
    ask: fn(&Count, &str) -> Result<Answer, Error>,
) -> Result<JsValue, JsValue> {
    let answer = |id: JsValue| {
        let id = id.as_string().or_else(|| id.as_f64().map(|number| number.to_string()));
        to_object(count, id.ok_or_else(|| message!("engine-id").into()).and_then(|id| ask(count, &id)))
    };
    match Array::is_array(ids) {
        true => Ok(ids.unchecked_ref::<Array>().iter().map(answer).collect::<Result<Array, _>>()?.into()),
        false => answer(ids.clone()),
    }
}

#[wasm_bindgen(skip_typescript)]
pub fn receipt(file: &JsValue, voter: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
    for_each_id(&counted(file, &options)?, voter, Count::receipt)
}

#[wasm_bindgen(skip_typescript)]
pub fn explain(file: &JsValue, project: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
    for_each_id(&counted(file, &options)?, project, Count::explain)
}

#[wasm_bindgen(skip_typescript, js_name = wouldWin)]
pub fn would_win(file: &JsValue, project: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
    for_each_id(&counted(file, &options)?, project, Count::would_win)
}

#[wasm_bindgen(skip_typescript)]
pub fn audit(file: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
    let count = counted(file, &options)?;
    to_object(&count, count.audit())
}

#[wasm_bindgen(skip_typescript)]
pub fn measures(file: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
    let count = counted(file, &options)?;
    to_object(&count, count.measures())
}

#[wasm_bindgen(skip_typescript)]
pub fn notices(file: &JsValue, options: JsValue) -> Result<Vec<String>, JsValue> {
    Ok(counted(file, &options)?.notices().collect())
}
