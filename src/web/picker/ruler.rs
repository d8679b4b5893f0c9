//! The width of a name in the lattice, in whichever font the reader has.

use wasm_bindgen::JsCast;
use web_sys::CanvasRenderingContext2d;

/// In the diagram's units, as in `explorer.css`.
const FONT_SIZE: i32 = 15;

thread_local! {
    static FAMILY: String = {
        let style = gloo_utils::window().get_computed_style(&gloo_utils::document_element()).ok().flatten();
        style.and_then(|style| style.get_property_value("--serif").ok()).unwrap_or_default()
    };
}

/// Call it before the page is drawn: later, reading a style would make the browser lay out a page that is half built.
pub fn read_font() {
    FAMILY.with(|_| ());
}

pub struct Ruler {
    /// `None` where the browser gives no canvas.
    context: Option<CanvasRenderingContext2d>,
}

impl Ruler {
    pub fn new() -> Self {
        let context = || {
            let canvas: web_sys::HtmlCanvasElement =
                gloo_utils::document().create_element("canvas").ok()?.unchecked_into();
            Some(canvas.get_context("2d").ok()??.unchecked_into())
        };
        Self { context: context() }
    }

    /// Letters are drawn in italics, and the rest upright.
    pub fn width(&self, name: &str) -> i32 {
        let (letters, rest): (String, String) = name.chars().partition(char::is_ascii_alphabetic);
        let measure = |style: &str, text: &str| {
            let context = self.context.as_ref()?;
            context.set_font(&FAMILY.with(|family| format!("{style} {FONT_SIZE}px {family}")));
            Some(context.measure_text(text).ok()?.width().ceil() as i32)
        };
        let generous = name.chars().count() as i32 * FONT_SIZE * 2 / 3;
        measure("italic", &letters).zip(measure("normal", &rest)).map_or(generous, |(letters, rest)| letters + rest)
    }
}
