//! Measuring an element, so that a chart is drawn at the size at which it shows.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::web::plot::Size;

/// A reference to put on an element, and the element's size while it is on show.
#[hook]
pub fn use_size() -> (NodeRef, Option<Size>) {
    const SMALLEST: i32 = 140;
    let (node, size) = (use_node_ref(), use_state_eq(|| None));
    use_effect_with((node.clone(), size.setter()), |(node, size)| {
        let (measured, size) = (node.clone(), size.clone());
        let measure = move || {
            let sides = measured.cast().map(|element: Element| (element.client_width(), element.client_height()));
            size.set(
                sides.filter(|sides| sides.0.min(sides.1) >= SMALLEST).map(|sides| (sides.0 as u32, sides.1 as u32)),
            );
        };
        measure();
        let callback = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok();
        observer.iter().zip(node.cast()).for_each(|(observer, element)| observer.observe(&element));
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(callback);
        }
    });
    (node, *size)
}
