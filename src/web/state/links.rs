//! All that follows the label in a link: the view, the pinned code, the search and the caption.

use std::rc::Rc;

use yew::prelude::*;

use super::view::setting;
use super::{Caption, Series, View};
use crate::code::AnyCode;
use crate::notation::split_link;

/// What stays when the code changes. It makes the links to other codes.
#[derive(Clone, Default, PartialEq)]
pub struct Links {
    pub(super) view: View,
    pub(super) pinned: Option<Named>,
    pub(super) search: AttrValue,
    pub(super) caption: Option<Caption>,
}

/// A code, and what stands for it in the address.
#[derive(Clone)]
pub(super) struct Named {
    pub code: Rc<AnyCode>,
    pub name: AttrValue,
}

impl PartialEq for Named {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Links {
    /// All but the pinned code, which can be refused.
    pub(super) fn parse(settings: &str) -> Self {
        let is_plain = |text: &&str| text.bytes().all(|c| c.is_ascii_alphanumeric() || b"-._~,:".contains(&c));
        Self {
            view: View::parse(settings),
            pinned: None,
            search: setting(settings, "search").filter(is_plain).unwrap_or_default().to_owned().into(),
            caption: Caption::parse(settings),
        }
    }

    pub fn with_view(&self, view: View) -> Self {
        Self { view, ..self.clone() }
    }

    /// The link to an example or a stop of the tour. An example leaves the view alone, but for its words' weight.
    pub fn to_caption(&self, caption: Caption) -> String {
        let (label, settings) = split_link(caption.link);
        let own = View::parse(settings);
        let view = if caption.series == Series::Tour { own } else { View { weight: own.weight, ..self.view } };
        Self { view, caption: Some(caption), ..self.clone() }.to(label)
    }

    /// `#`, the label, and the settings that differ from the defaults.
    pub fn to(&self, label: &str) -> String {
        let others = [
            self.pinned.as_ref().map(|pinned| ("pin", &*pinned.name)),
            (!self.search.is_empty()).then_some(("search", &*self.search)),
            self.caption.map(Caption::setting),
        ];
        self.view.link_with(label, &others)
    }
}

#[hook]
pub fn use_links() -> Links {
    use_context().expect("the app provides the links")
}

/// The code that is kept for comparing.
#[hook]
pub fn use_pinned() -> Option<Rc<AnyCode>> {
    use_links().pinned.map(|pinned| pinned.code)
}

/// The Search tab's own part of the address; empty if there is none.
#[hook]
pub fn use_search_text() -> AttrValue {
    use_links().search
}
