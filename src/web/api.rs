//! The calls of `window.ringcodes`. Their fields are a promise to other programs: add to them, never rename them.

use std::rc::Rc;

use js_sys::{Function, JSON, Promise};
use serde::Deserialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::engine::{self, analyse, ask, with_weights};
use crate::analysis::{Analysis, Budget, Summary};
use crate::code::{AnyCode, Code, Parameters, Space};
use crate::export::Format;
use crate::linear::Weight;
use crate::report::{DistanceReport, json_line};

const HOW_TO_NAME: &str = "Give a label, or the numbers p, s and n with ideals as a list of strings.";

#[derive(Deserialize)]
struct Request {
    label: Option<String>,
    p: Option<f64>,
    s: Option<f64>,
    n: Option<f64>,
    ideals: Option<Vec<String>>,
    weight: Option<Weight>,
    count_to: Option<u64>,
}

impl Request {
    fn code(&self) -> Result<AnyCode, String> {
        let code = match (&self.label, [self.p, self.s, self.n], &self.ideals) {
            (Some(label), [None, None, None], None) => AnyCode::from_label(label),
            (Some(_), ..) => return Err("Give a label or p, s, n and ideals, but not both.".into()),
            (None, [Some(p), Some(s), Some(n)], Some(ideals)) => {
                Parameters::parse(&p.to_string(), &s.to_string(), &n.to_string())
                    .and_then(|parameters| Code::from_ideals(&Space::new(parameters), &ideals.join(";")))
                    .map(AnyCode::from)
            }
            (None, ..) => return Err(HOW_TO_NAME.into()),
        };
        code.map_err(|error| error.to_string())
    }
}

/// It takes the name of a call and its request, and returns a promise.
pub fn function() -> Function {
    let call = |name: String, request| {
        future_to_promise(
            async move { JSON::parse(&answer(&name, request).await.map_err(|cause| JsError::new(&cause))?) },
        )
    };
    Closure::<dyn Fn(String, JsValue) -> Promise>::new(call).into_js_value().unchecked_into()
}

/// What the program's command of this name prints with `--json`.
async fn answer(name: &str, request: JsValue) -> Result<String, String> {
    let request: Request = serde_wasm_bindgen::from_value(request).map_err(|cause| format!("{HOW_TO_NAME} {cause}"))?;
    let (code, weight) = (Rc::new(request.code()?), request.weight.unwrap_or_default());
    let budget = Budget::for_report(engine::workers(), None);
    if name == "distance" {
        let budget =
            Budget { refine_seconds: budget.exact_seconds, first_terms_seconds: budget.exact_seconds, ..budget };
        let count_to = request.count_to.unwrap_or(0).into();
        let analysis = Analysis::of_distance(&code, weight, budget).counting_to(count_to);
        let Summary { minimum, first_terms, .. } = finish(analysis).await?;
        let first_terms = first_terms.filter(|_| count_to > 0).map(|terms| terms.up_to(count_to));
        let report = DistanceReport::new(code.label(), weight, minimum.as_ref(), first_terms.as_ref());
        return Ok(json_line(&report));
    }
    let algebra = engine::run(ask::export(&code, Format::Json));
    let weights = finish(Analysis::new(&code, weight, budget)).await?;
    Ok(with_weights(&algebra.await?.0.map_err(|error| error.to_string())?, &weights))
}

async fn finish(mut analysis: Analysis) -> Result<Summary, String> {
    analyse(&mut analysis, futures::stream::empty(), |_| ()).await?;
    Ok(analysis.summary())
}
