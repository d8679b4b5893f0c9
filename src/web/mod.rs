//! The page. Each module uses only those in the groups above its own.

mod browser;
mod engine;
mod plot;
mod state;

mod api;
mod widgets;

mod glance;
mod picker;
mod result;
mod tabs;

mod header;

mod app;

pub use engine::run_job;

/// Draws the page, and returns the function behind `window.ringcodes`. It is no part of the library's API.
pub fn start_page(start_worker: js_sys::Function) -> js_sys::Function {
    engine::start_pool(&start_worker);
    picker::read_font();
    if let Some(root) = gloo_utils::document().get_element_by_id("root") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
    api::function()
}
