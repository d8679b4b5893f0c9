//! Charts as SVG text, drawn with plotters in the light colours. `www/charts.css` gives them the page's own.

mod bars;
mod frame;
mod histogram;
mod lightest;
mod marks;
mod scale;
mod scatter;

pub use bars::{Bar, Value};
pub use frame::Size;
pub use histogram::Histogram;
pub use marks::Mark;
pub use scatter::{Point, Scatter};
