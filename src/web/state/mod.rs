//! All that the user has chosen, in one place.

mod action;
mod address;
mod caption;
mod first_code;
mod links;
mod view;

use std::rc::Rc;

use yew::AttrValue;

pub use action::{Action, Actions, use_actions};
pub use address::{fragment, use_address};
pub use caption::{Caption, Series};
pub use links::{Links, use_links, use_pinned, use_search_text};
pub use view::{Tab, View};

use crate::code::{AnyCode, Code, Parameters, Ring, Space};
use crate::error::Error;
use crate::notation::{read_any_label, split_link};
use first_code::{FIRST_LABEL, first_code, first_in_hand};
use links::Named;

const MOST_UNDOS: usize = 500;
/// With a number, it stands in the address for a code that has no label, so that Back and Forward still find it.
const NO_LABEL: &str = "no-label-";

#[derive(Clone, PartialEq)]
pub struct State {
    shown: Named,
    links: Links,
    /// The factor whose lattice is open.
    pub in_hand: Option<usize>,
    pub keeps_self_dual: bool,
    /// p, s and n as typed, while they are not the code's.
    pub typed: Option<[String; 3]>,
    pub notice: Option<Notice>,
    /// Each increase brings the tabs into view.
    pub tabs_opened: u32,
    past: Vec<Named>,
    future: Vec<Named>,
    /// The last code of each space that was left, to come back to.
    left: Vec<Code>,
    /// The codes that were too large for a label.
    unlabelled: Vec<Named>,
    /// Whether the last action was to open a link.
    is_from_link: bool,
    links_opened: u32,
}

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub error: Error,
    /// The link that was refused.
    pub link: Option<String>,
}

impl State {
    pub fn new(link: &str) -> Self {
        let first = AnyCode::from_label(FIRST_LABEL).expect("labels are for good");
        let mut state = Self {
            shown: Named { code: Rc::new(first), name: FIRST_LABEL.into() },
            links: Links::default(),
            in_hand: Some(1),
            keeps_self_dual: false,
            typed: None,
            notice: None,
            tabs_opened: 0,
            past: Vec::new(),
            future: Vec::new(),
            left: Vec::new(),
            unlabelled: Vec::new(),
            is_from_link: true,
            links_opened: 0,
        };
        state.open(link);
        state.past.clear();
        state.left.clear();
        state
    }

    pub fn code(&self) -> &Rc<AnyCode> {
        &self.shown.code
    }

    /// The code in the picker: the one shown, or the one that it extends.
    pub fn cyclic(&self) -> Option<&Code> {
        self.code().base()
    }

    pub fn is_extended(&self) -> bool {
        self.code().extension_of().is_some()
    }

    pub fn label(&self) -> Option<&AttrValue> {
        Some(&self.shown.name).filter(|name| !name.starts_with(NO_LABEL))
    }

    pub fn links(&self) -> &Links {
        &self.links
    }

    pub fn view(&self) -> View {
        self.links.view
    }

    pub fn caption(&self) -> Option<Caption> {
        self.links.caption
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// p, s and n. For a code that is in no space, n is the length of its blocks, or else its own.
    pub fn numbers(&self) -> [u64; 3] {
        let (code, zq) = (self.code(), self.code().zq());
        let layout = code.layout();
        let n = if layout.n == 1 && code.space().is_none() { layout.symbols() } else { layout.n };
        [zq.p().into(), zq.s().into(), n as u64]
    }

    /// What the inputs for p, s and n show.
    fn parameter_texts(&self) -> [String; 3] {
        self.typed.clone().unwrap_or_else(|| self.numbers().map(|number| number.to_string()))
    }

    fn open(&mut self, link: &str) {
        let (label, settings) = split_link(link);
        (self.is_from_link, self.links_opened) = (true, self.links_opened + 1);
        match self.read(if label.is_empty() { FIRST_LABEL } else { label }) {
            Ok(code) => self.record_named(code),
            Err(error) => return self.notice = Some(Notice { error, link: Some(link.into()) }),
        }
        let pinned = view::setting(settings, "pin").map(|label| self.read(label)).transpose();
        self.links = Links::parse(settings);
        // A caption speaks of the lattice that a space opens with.
        if self.caption().is_some_and(|caption| split_link(caption.link).0 == label) {
            self.in_hand = Some(first_in_hand(self.code()));
        }
        match pinned {
            Ok(pinned) => self.links.pinned = pinned,
            Err(error) => self.notice = Some(Notice { error: error.within("No code is pinned."), link: None }),
        }
    }

    fn read(&mut self, name: &str) -> Result<Named, Error> {
        let mut known = std::iter::once(&self.shown).chain(&self.links.pinned).chain(&self.unlabelled);
        match known.find(|known| known.name == name).cloned() {
            Some(known) => Ok(known),
            None if name.starts_with(NO_LABEL) => Err(Error::new(
                "That code was too large for a label, so no link holds it. Give its matrix to “Paste a code” again.",
            )),
            None => Ok(self.name(Rc::new(read_any_label(name, self.code().space())?))),
        }
    }

    fn name(&mut self, code: Rc<AnyCode>) -> Named {
        if let Some(label) = code.label() {
            return Named { code, name: label.into() };
        }
        self.unlabelled.iter().find(|known| known.code == code).cloned().unwrap_or_else(|| {
            let named = Named { code, name: format!("{NO_LABEL}{}", self.unlabelled.len() + 1).into() };
            self.unlabelled.push(named.clone());
            named
        })
    }

    /// Shows a code as a step that can be undone.
    fn record(&mut self, code: AnyCode) {
        let named = self.name(Rc::new(code));
        self.record_named(named);
    }

    fn record_named(&mut self, code: Named) {
        if code != self.shown {
            self.past.drain(..self.past.len().saturating_sub(MOST_UNDOS));
            self.past.push(self.shown.clone());
            self.future.clear();
        }
        self.show(code);
    }

    fn show(&mut self, next: Named) {
        let space = next.code.space();
        if space != self.code().space() {
            if let Some(code) = self.cyclic().cloned() {
                self.left.retain(|other| other.space() != code.space());
                self.left.push(code);
            }
            self.in_hand = self.in_hand.map(|_| first_in_hand(&next.code));
        }
        // An example's caption outlasts changes within its space. The tour's stays, to lead on.
        if space.is_none() || space != self.code().space() {
            self.links.caption = self.links.caption.filter(|caption| caption.series == Series::Tour);
        }
        self.keeps_self_dual = self.keeps_self_dual && next.code.cyclic().is_some_and(Code::is_self_dual);
        (self.shown, self.typed, self.notice) = (next, None, None);
    }

    fn extend(&mut self) {
        match self.code().extended() {
            Ok(extended) => self.record(extended),
            Err(error) => self.notice = Some(Notice { error, link: None }),
        }
    }

    /// Records a code of the picker, with a check symbol if the last one had it.
    fn pick(&mut self, code: Code) {
        self.record(if self.is_extended() { code.extended() } else { code.into() });
    }

    fn go_to(&mut self, parameters: Parameters, ring: Ring) {
        let mut known = self.cyclic().into_iter().chain(&self.left);
        let known = known.find(|code| code.parameters() == parameters && code.ring() == ring).cloned();
        self.pick(known.unwrap_or_else(|| first_code(&Space::over(parameters, ring))));
    }

    /// The picker's ring, or the one nearest to that of a code from elsewhere.
    fn ring(&self) -> Ring {
        if self.code().symbol_length() == 1 { Ring::Zq } else { Ring::Paper }
    }

    /// Reads p, s and n. A matrix may have a length that no space has: if the user left it alone, a near one serves.
    fn read_parameters(&self) -> Result<Parameters, Error> {
        let [p, s, n] = self.parameter_texts();
        Parameters::parse(&p, &s, &n).or_else(|error| {
            let is_own_length = self.cyclic().is_none() && n == self.numbers()[2].to_string();
            let near = error.nearest().filter(|_| is_own_length);
            near.map_or(Err(error), |[.., n]| Parameters::parse(&p, &s, &n.to_string()))
        })
    }

    fn enter(&mut self, ring: Ring) {
        match self.read_parameters() {
            Ok(parameters) => self.go_to(parameters, ring),
            Err(error) => self.notice = Some(Notice { error, link: None }),
        }
    }

    /// Goes one step through the history of codes.
    fn retrace(&mut self, is_backwards: bool) {
        let (from, to) =
            if is_backwards { (&mut self.past, &mut self.future) } else { (&mut self.future, &mut self.past) };
        let other = from.pop().inspect(|_| to.push(self.shown.clone()));
        self.show(other.unwrap_or_else(|| self.shown.clone()));
    }
}
