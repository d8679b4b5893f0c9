//! `window.ringcodes.show`. Its fields are a promise to other programs: add to them, never rename them.

use js_sys::{Function, Promise};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::engine::{self, analyse};
use crate::code::{Code, Parameters, Space};
use crate::report::Report;
use crate::weights::{Analysis, Budget, Weight};

#[derive(Deserialize)]
struct Request {
    p: f64,
    s: f64,
    n: f64,
    ideals: Vec<String>,
    weight: Option<Weight>,
}

pub fn show_function() -> Function {
    let call = |request| future_to_promise(async { show(request).await.map_err(|cause| JsError::new(&cause).into()) });
    Closure::<dyn Fn(JsValue) -> Promise>::new(call).into_js_value().unchecked_into()
}

async fn show(request: JsValue) -> Result<JsValue, String> {
    let Request { p, s, n, ideals, weight } = serde_wasm_bindgen::from_value(request)
        .map_err(|cause| format!("show takes the numbers p, s and n, and ideals as a list of strings. {cause}"))?;
    let code = Parameters::parse(&p.to_string(), &s.to_string(), &n.to_string())
        .and_then(|parameters| Code::from_ideals(&Space::new(parameters), &ideals.join(";")))
        .map_err(|error| error.to_string())?;
    let mut analysis =
        Analysis::new(&code.clone().into(), weight.unwrap_or_default(), Budget::for_report(engine::workers(), None));
    analyse(&mut analysis, futures::stream::empty(), |_| ()).await?;
    let report = Report::new(&code.into(), Some(analysis.summary()));
    report.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).map_err(|cause| cause.to_string())
}
