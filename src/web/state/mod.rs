//! All that the user has chosen, in one place, and the actions that change it.

mod address;
mod view;

use std::rc::Rc;

use yew::prelude::*;

pub use address::{fragment, use_address};
pub use view::{Tab, View};

use crate::code::{Code, Family, Ideal, Kind, Parameters, Shape, Space};
use crate::error::Error;
use crate::notation::{read_label, split_link};

/// A self-dual code of length 15 with distance 10.
const FIRST_CODE: &str = "p2s2n15-10-02w2-02wa-00-20-xym";
const MOST_UNDOS: usize = 500;

#[derive(Clone, PartialEq)]
pub struct State {
    pub code: Rc<Code>,
    pub view: View,
    /// The factor whose lattice is open.
    pub in_hand: Option<usize>,
    pub keeps_self_dual: bool,
    /// p, s and n as typed, while they are not the code's.
    pub typed: Option<[String; 3]>,
    pub notice: Option<Notice>,
    pub past: Vec<Rc<Code>>,
    pub future: Vec<Rc<Code>>,
    /// The last code of each space that was left, to come back to.
    left: Vec<Rc<Code>>,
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

pub enum Action {
    Open(String),
    Show(Code),
    Choose(usize, Ideal),
    /// New text for p, s or n.
    Type(usize, String),
    /// Applies what was typed.
    Enter,
    GoTo(Parameters),
    Random(fastrand::Rng),
    KeepSelfDual(bool),
    Undo,
    Redo,
    TakeInHand(Option<usize>),
    SetView(View),
    Notify(Option<Notice>),
}

/// Makes actions from a component's events.
#[derive(Clone, PartialEq)]
pub struct Actions(pub UseReducerDispatcher<State>);

impl Actions {
    pub fn send(&self, action: Action) {
        self.0.dispatch(action);
    }

    pub fn on<Event: 'static>(&self, action: impl Fn(Event) -> Action + 'static) -> Callback<Event> {
        let actions = self.clone();
        Callback::from(move |event| actions.send(action(event)))
    }

    pub fn complain(&self, message: String) {
        self.send(Action::Notify(Some(Notice { error: Error::new(message), link: None })));
    }
}

#[hook]
pub fn use_actions() -> Actions {
    use_context().expect("the app provides the actions")
}

impl State {
    pub fn new(link: &str) -> Self {
        let mut state = Self {
            code: Rc::new(Code::from_label(FIRST_CODE).expect("labels are for good")),
            view: View::default(),
            in_hand: Some(1),
            keeps_self_dual: false,
            typed: None,
            notice: None,
            past: Vec::new(),
            future: Vec::new(),
            left: Vec::new(),
            is_from_link: true,
            links_opened: 0,
        };
        state.open(link);
        state.past.clear();
        state.left.clear();
        state.in_hand = state.in_hand.filter(|_| !state.view.is_compact);
        state
    }

    /// What the inputs for p, s and n show.
    pub fn parameter_texts(&self) -> [String; 3] {
        self.typed.clone().unwrap_or_else(|| self.code.parameters().numbers().map(|number| number.to_string()))
    }

    fn open(&mut self, link: &str) {
        let (label, settings) = split_link(link);
        (self.is_from_link, self.links_opened) = (true, self.links_opened + 1);
        match read_label(if label.is_empty() { FIRST_CODE } else { label }, Some(self.code.space())) {
            Ok(code) => {
                self.view = View::parse(settings);
                self.record(Rc::new(code));
            }
            Err(error) => self.notice = Some(Notice { error, link: Some(link.into()) }),
        }
    }

    /// Shows a code as a step that can be undone.
    fn record(&mut self, code: Rc<Code>) {
        if code != self.code {
            self.past.drain(..self.past.len().saturating_sub(MOST_UNDOS));
            self.past.push(Rc::clone(&self.code));
            self.future.clear();
        }
        self.show(code);
    }

    fn show(&mut self, code: Rc<Code>) {
        if code.space() != self.code.space() {
            self.left.retain(|other| other.space() != self.code.space());
            self.left.push(Rc::clone(&self.code));
            self.in_hand = self.in_hand.map(|_| 1.min(code.ideals().len() - 1));
        }
        self.keeps_self_dual = self.keeps_self_dual && code.is_self_dual();
        (self.code, self.typed, self.notice) = (code, None, None);
    }

    /// Records a code that the user built, made self-dual if the switch is on.
    fn edit(&mut self, code: Code, lead: usize) {
        self.record(Rc::new(if self.keeps_self_dual { code.made_self_dual(lead) } else { code }));
    }

    fn go_to(&mut self, parameters: Parameters) {
        let known = [&self.code].into_iter().chain(&self.left).find(|code| code.parameters() == parameters);
        self.record(known.cloned().unwrap_or_else(|| Rc::new(first_code(&Space::new(parameters)))));
    }
}

/// A self-dual code, always the same. A zero ideal, where one fits, keeps out the light word (p^(s−1)v, 0, …, 0).
fn first_code(space: &Space) -> Code {
    let code = Family::new(space, Kind::SelfDual).sample(&mut fastrand::Rng::with_seed(2));
    let last = space.factors().len() - 1;
    if space.factors()[last].reciprocal == last {
        return code;
    }
    code.with_ideal(last, Shape::principal(space.zq().s()).into()).made_self_dual(last)
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Self { is_from_link: false, ..Rc::unwrap_or_clone(self) };
        let code = Rc::clone(&state.code);
        match action {
            Action::Open(link) => state.open(&link),
            Action::Show(code) => state.record(Rc::new(code)),
            Action::Choose(j, ideal) => state.edit(code.with_ideal(j, ideal), j),
            Action::Type(i, text) => {
                let mut texts = state.parameter_texts();
                texts[i] = text;
                state.typed = Some(texts);
            }
            Action::Enter => match state.typed.as_ref().map(|[p, s, n]| Parameters::parse(p, s, n)) {
                Some(Ok(parameters)) => state.go_to(parameters),
                Some(Err(error)) => state.notice = Some(Notice { error, link: None }),
                None => {}
            },
            Action::GoTo(parameters) => state.go_to(parameters),
            Action::Random(mut rng) => {
                let kind = if state.keeps_self_dual { Kind::SelfDual } else { Kind::All };
                state.record(Rc::new(Family::new(code.space(), kind).sample(&mut rng)));
            }
            Action::KeepSelfDual(is_on) => {
                state.keeps_self_dual = is_on;
                state.edit(Code::clone(&code), state.in_hand.unwrap_or(0));
            }
            Action::Undo | Action::Redo => {
                let (from, to) = match action {
                    Action::Undo => (&mut state.past, &mut state.future),
                    _ => (&mut state.future, &mut state.past),
                };
                let other = from.pop().inspect(|_| to.push(Rc::clone(&code)));
                state.show(other.unwrap_or(code));
            }
            Action::TakeInHand(factor) => state.in_hand = factor,
            Action::SetView(view) => state.view = view,
            Action::Notify(notice) => {
                state.typed = state.typed.filter(|_| notice.is_some());
                state.notice = notice;
            }
        }
        Rc::new(state)
    }
}
