//! What the page asks of the browser: the clipboard, downloads, scrolling, randomness and its own address.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use gloo_utils::{document, window};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, ClipboardEvent, Element, HtmlAnchorElement, HtmlCanvasElement,
    HtmlDocument, HtmlElement, HtmlImageElement, ScrollBehavior, ScrollIntoViewOptions, ScrollLogicalPosition, Url,
};

/// Long enough for any download to have started.
const KEEP_BLOB_MS: u32 = 60_000;

/// The page's address without its fragment.
pub fn page_address() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().into()
}

pub fn is_offline_copy() -> bool {
    document().get_element_by_id("wasm").is_some()
}

pub fn random() -> fastrand::Rng {
    fastrand::Rng::with_seed(js_sys::Math::random().to_bits())
}

/// Scrolls as little as it takes to show the element.
pub fn reveal(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Brings the element to the top of the window, gently unless the reader has asked for no motion.
pub fn scroll_to_top(element: &Element) {
    let is_still = window().match_media("(prefers-reduced-motion)").ok().flatten().is_some_and(|query| query.matches());
    let options = ScrollIntoViewOptions::new();
    options.set_behavior(if is_still { ScrollBehavior::Auto } else { ScrollBehavior::Smooth });
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// The Content-Security-Policy forbids the `style` attribute, but not this.
pub fn set_style(element: &HtmlElement, property: &str, value: &str) {
    let _ = element.style().set_property(property, value);
}

/// What a thrown value says.
pub fn describe(thrown: &JsValue) -> String {
    let message = js_sys::Reflect::get(thrown, &"message".into()).ok().and_then(|message| message.as_string());
    message.filter(|message| !message.is_empty()).unwrap_or_else(|| "the browser gave no reason".into())
}

/// Whether the browser took the text.
pub async fn copy(text: &str) -> bool {
    // Outside a secure context there is no clipboard at all.
    let clipboard = window().navigator().clipboard();
    clipboard.is_truthy() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// A one-line box would turn pasted line breaks into spaces, and two generators into their product. This
/// pastes them as ⏎, which the parser reads.
pub fn keep_pasted_line_breaks() -> EventListener {
    let paste = |event: &web_sys::Event| {
        event.target()?.dyn_ref::<web_sys::HtmlInputElement>()?;
        let text = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.get_data("text/plain").ok()?;
        let marked = Some(text.trim()).filter(|text| text.contains('\n'))?.lines().collect::<Vec<_>>().join("⏎");
        let document: HtmlDocument = document().unchecked_into();
        document
            .exec_command_with_show_ui_and_value("insertText", false, &marked)
            .ok()?
            .then(|| event.prevent_default())
    };
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), "paste", options, move |event| paste(event).unwrap_or_default())
}

pub fn download(name: &str, text: &str) -> Result<(), JsValue> {
    save(name, &blob_url(text, "application/octet-stream")?)
}

/// Saves an SVG picture as a PNG at twice its size.
pub async fn download_png(name: &str, svg: &str) -> Result<(), JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&blob_url(svg, "image/svg+xml")?);
    JsFuture::from(image.decode()).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(2 * image.natural_width());
    canvas.set_height(2 * image.natural_height());
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.scale(2.0, 2.0)?;
    context.draw_image_with_html_image_element(&image, 0.0, 0.0)?;
    save(name, &canvas.to_data_url()?)
}

fn blob_url(text: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options)?;
    let url = Url::create_object_url_with_blob(&blob)?;
    let expiring = url.clone();
    Timeout::new(KEEP_BLOB_MS, move || drop(Url::revoke_object_url(&expiring))).forget();
    Ok(url)
}

fn save(name: &str, url: &str) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(url);
    link.set_download(name);
    link.click();
    Ok(())
}
