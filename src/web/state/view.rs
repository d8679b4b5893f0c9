//! The view settings that may follow the label in a link.
//!
//! Links are stored by users, so a setting keeps its spelling for good. Unknown ones are ignored.

use crate::linear::Weight;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Built,
    Words,
    Decode,
    Dual,
    Structure,
    Paste,
    Search,
    Export,
    Paper,
}

impl Tab {
    /// Each tab with its key in links and its title.
    pub const ALL: [(Self, &'static str, &'static str); 9] = [
        (Self::Built, "built", "Construction"),
        (Self::Words, "words", "Matrices and words"),
        (Self::Decode, "decode", "Decode"),
        (Self::Dual, "dual", "Dual and compare"),
        (Self::Structure, "structure", "Structure"),
        (Self::Paste, "paste", "Paste a code"),
        (Self::Search, "search", "Search"),
        (Self::Export, "export", "Export"),
        (Self::Paper, "paper", "The paper"),
    ];

    pub fn title(self) -> &'static str {
        Self::ALL[self as usize].2
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct View {
    pub weight: Weight,
    pub is_logarithmic: bool,
    pub shows_dual: bool,
    pub shows_table: bool,
    /// For an iframe: the ideals and the result alone.
    pub is_compact: bool,
    pub tab: Tab,
}

impl View {
    pub fn parse(settings: &str) -> Self {
        let value = |key: &str| setting(settings, key);
        let tab = Tab::ALL.into_iter().find(|&(_, key, _)| value("tab") == Some(key));
        Self {
            weight: value("weight").and_then(Weight::from_key).unwrap_or_default(),
            is_logarithmic: value("scale") == Some("log"),
            shows_dual: value("dual") == Some("on"),
            shows_table: value("table") == Some("on"),
            is_compact: value("view") == Some("compact"),
            tab: tab.map(|(tab, ..)| tab).unwrap_or_default(),
        }
    }

    /// `#`, the label, and the settings that differ from the defaults.
    pub fn link(self, label: &str) -> String {
        self.link_with(label, &[])
    }

    /// As [`Self::link`], followed by other keys and values.
    pub(super) fn link_with(self, label: &str, others: &[Option<(&str, &str)>]) -> String {
        let settings = [
            ("weight", self.weight.key(), self.weight != Weight::default()),
            ("scale", "log", self.is_logarithmic),
            ("dual", "on", self.shows_dual),
            ("table", "on", self.shows_table),
            ("view", "compact", self.is_compact),
            ("tab", Tab::ALL[self.tab as usize].1, self.tab != Tab::default()),
        ];
        let chosen = settings.into_iter().filter_map(|(key, value, is_set)| is_set.then_some((key, value)));
        let all = chosen.chain(others.iter().copied().flatten()).enumerate();
        all.fold(format!("#{label}"), |link, (i, (key, value))| {
            format!("{link}{}{key}={value}", if i == 0 { '?' } else { '&' })
        })
    }
}

/// The value of one key in `key=value&key=value`.
pub(super) fn setting<'a>(settings: &'a str, key: &str) -> Option<&'a str> {
    settings.split('&').find_map(|setting| setting.strip_prefix(key)?.strip_prefix('='))
}
