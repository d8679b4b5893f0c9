//! The examples and the stops of the tour: each a permalink with a few words about it.

use super::view::setting;

/// A series of captions. Its text has paragraphs of a line `key | permalink | title | group`, and what to notice.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Series {
    Examples,
    Tour,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Caption {
    pub series: Series,
    /// Links hold it, so it keeps its spelling.
    key: &'static str,
    /// A label, and any view settings.
    pub link: &'static str,
    pub title: &'static str,
    /// Its heading in the menu. The tour has none.
    pub group: &'static str,
    pub text: &'static str,
}

impl Series {
    pub fn captions(self) -> impl Iterator<Item = Caption> {
        let paragraphs = match self {
            Self::Examples => include_str!("examples.txt"),
            Self::Tour => include_str!("tour.txt"),
        };
        // A checkout on Windows may have changed the line ends.
        let gap = if paragraphs.contains('\r') { "\r\n\r\n" } else { "\n\n" };
        paragraphs.split(gap).filter_map(move |paragraph| {
            let (heading, text) = paragraph.split_once('\n')?;
            let mut fields = heading.split('|').map(str::trim);
            let (key, link, title) = (fields.next()?, fields.next()?, fields.next()?);
            Some(Caption { series: self, key, link, title, group: fields.next().unwrap_or_default(), text })
        })
    }

    fn setting_name(self) -> &'static str {
        match self {
            Self::Examples => "example",
            Self::Tour => "tour",
        }
    }
}

impl Caption {
    pub(super) fn parse(settings: &str) -> Option<Self> {
        [Series::Tour, Series::Examples].into_iter().find_map(|series| {
            let key = setting(settings, series.setting_name())?;
            series.captions().find(|caption| caption.key == key)
        })
    }

    pub(super) fn setting(self) -> (&'static str, &'static str) {
        (self.series.setting_name(), self.key)
    }
}
