//! Takes the module that reads and writes workbooks.

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

/// Lets `count` and `verify` read xlsx and ods. Takes the module `workbooks.js`, after its `init`.
#[wasm_bindgen(js_name = useWorkbooks)]
pub fn use_workbooks(
    #[wasm_bindgen(unchecked_param_type = "Workbooks")] module: &JsValue,
) -> Result<(), JsValue> {
    let work: Function = js_sys::Reflect::get(module, &"work".into())?.dyn_into()?;
    formats::workbook::use_module(Box::new(move |task| {
        Some(
            work.call1(&JsValue::NULL, &Uint8Array::from(task)).ok()?.unchecked_into::<Uint8Array>().to_vec(),
        )
    }));
    Ok(())
}
