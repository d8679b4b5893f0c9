//! Definitions and menus that open beside their button.
//!
//! A button with `data-popup="ID"` opens the hidden element of that id. The `popover` attribute would do the same,
//! but Safari 16 and Firefox 115, which run the rest of the page, lack it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_utils::{body, document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

use crate::web::browser;

/// Pixels between a popup and its button, and between a popup and the window's edge.
const GAP: f64 = 8.0;

/// A popup that is on show. Dropping it closes it.
struct Open {
    button: HtmlElement,
    popup: HtmlElement,
}

impl Open {
    fn new(button: Element) -> Option<Self> {
        let popup = document().get_element_by_id(&button.get_attribute("data-popup")?)?;
        let open = Self { button: button.unchecked_into(), popup: popup.unchecked_into() };
        open.popup.set_hidden(false);
        let _ = open.button.set_attribute("aria-expanded", "true");
        if open.popup.matches("[role=note]") == Ok(true) {
            let _ = open.button.set_attribute("aria-describedby", &open.popup.id());
        }
        open.place();
        Some(open)
    }

    /// Below the button, or above it if only there is room, and within the window's width.
    fn place(&self) {
        let move_to = |left: f64, top: f64| {
            browser::set_style(&self.popup, "left", &format!("{}px", left as i32));
            browser::set_style(&self.popup, "top", &format!("{}px", top as i32));
        };
        move_to(0.0, 0.0);
        let (button, popup) = (self.button.get_bounding_client_rect(), self.popup.get_bounding_client_rect());
        let left = button.left().min(f64::from(body().client_width()) - popup.width() - GAP).max(GAP);
        let (below, above) = (button.bottom() + GAP, button.top() - GAP - popup.height());
        let fits_below = below + popup.height() <= document_element().client_height().into();
        let top = if fits_below || above < 0.0 { below } else { above };
        move_to(left - popup.left(), top - popup.top());
    }
}

impl Drop for Open {
    fn drop(&mut self) {
        if self.popup.contains(document().active_element().as_deref()) {
            let _ = self.button.focus();
        }
        self.popup.set_hidden(true);
        let _ = self.button.set_attribute("aria-expanded", "false");
        let _ = self.button.remove_attribute("aria-describedby");
    }
}

/// Opens and closes every popup of the page, one at a time, for as long as the listeners are kept.
pub fn serve_popups() -> [EventListener; 4] {
    let open = Rc::new(RefCell::new(None));
    let listen = |name: &'static str, react: fn(&mut Option<Open>, &Event)| {
        let open = Rc::clone(&open);
        EventListener::new(&window(), name, move |event| react(&mut open.borrow_mut(), event))
    };
    [
        listen("click", on_click),
        listen("keydown", on_key),
        listen("hashchange", |open, _| *open = None),
        listen("resize", |open, _| open.iter().for_each(Open::place)),
    ]
}

fn on_click(open: &mut Option<Open>, event: &Event) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let clicked = |selector: &str| target.as_ref()?.closest(selector).ok()?;
    // A popup's text can be selected, and a choice in a menu closes it.
    if clicked(".popup").is_some() && clicked("a, button").is_none() {
        return;
    }
    let closed_by_its_button = open.take().is_some_and(|was| was.button.contains(target.as_deref()));
    if !closed_by_its_button {
        *open = clicked("[data-popup]").and_then(Open::new);
    }
}

fn on_key(open: &mut Option<Open>, event: &Event) {
    if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
        *open = None;
    }
}
