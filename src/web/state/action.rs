//! What the user can do, and how each action changes the state.

use std::rc::Rc;

use yew::prelude::*;

use super::{Notice, State, Tab, View};
use crate::code::{AnyCode, Family, Ideal, Kind, Parameters, Ring, Space};
use crate::error::Error;

pub enum Action {
    /// Follows a link: what stands after its `#`.
    Open(String),
    Show(AnyCode),
    /// It names its space, because a box that loses the focus may send it after n has changed.
    Choose {
        space: Space,
        factor: usize,
        ideal: Ideal,
    },
    /// New text for p, s or n.
    Type(usize, String),
    /// Applies what was typed.
    Enter,
    GoTo(Parameters),
    SetRing(Ring),
    /// Adds a check symbol, or takes it off.
    Extend(bool),
    Random(fastrand::Rng),
    KeepSelfDual(bool),
    Undo,
    Redo,
    TakeInHand(Option<usize>),
    SetView(View),
    /// Opens a tab and brings it into view.
    OpenTab(Tab),
    Pin(Option<Rc<AnyCode>>),
    /// The Search tab's own part of the address: letters, digits and `-._~,:`.
    SetSearch(String),
    CloseCaption,
    Notify(Option<Notice>),
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Self { is_from_link: false, ..Rc::unwrap_or_clone(self) };
        let shown = Rc::clone(state.code());
        match (action, shown.base()) {
            (Action::Open(link), _) => state.open(&link),
            (Action::Show(code), _) => state.record(code),
            (Action::Choose { space, factor, ideal }, Some(code)) if space == *code.space() => {
                let code = code.with_ideal(factor, ideal);
                state.pick(if state.keeps_self_dual { code.made_self_dual(factor) } else { code });
            }
            (Action::Type(i, text), _) => {
                let mut texts = state.parameter_texts();
                texts[i] = text;
                state.typed = Some(texts);
            }
            (Action::Enter, _) if state.typed.is_some() => state.enter(state.ring()),
            (Action::GoTo(parameters), _) => state.go_to(parameters, state.ring()),
            (Action::SetRing(ring), _) => state.enter(ring),
            (Action::Extend(true), _) => state.extend(),
            (Action::Extend(false), Some(code)) => state.record(code.clone().into()),
            (Action::Random(mut rng), Some(code)) => {
                let kind = if state.keeps_self_dual { Kind::SelfDual } else { Kind::All };
                state.pick(Family::new(code.space(), kind).sample(&mut rng));
            }
            // A self-dual code has half of all words, and so its extension has too few: the check symbol goes.
            (Action::KeepSelfDual(true), Some(code)) => {
                state.keeps_self_dual = true;
                state.record(code.made_self_dual(state.in_hand.unwrap_or(0)).into());
            }
            (Action::KeepSelfDual(_), _) => state.keeps_self_dual = false,
            (Action::Undo, _) => state.retrace(true),
            (Action::Redo, _) => state.retrace(false),
            (Action::TakeInHand(factor), _) => state.in_hand = factor,
            (Action::SetView(view), _) => state.links.view = view,
            (Action::OpenTab(tab), _) => (state.links.view.tab, state.tabs_opened) = (tab, state.tabs_opened + 1),
            (Action::Pin(code), _) => state.links.pinned = code.map(|code| state.name(code)),
            (Action::SetSearch(text), _) => state.links.search = text.into(),
            (Action::CloseCaption, _) => state.links.caption = None,
            (Action::Notify(notice), _) => {
                state.typed = state.typed.filter(|_| notice.is_some());
                state.notice = notice;
            }
            // These came too late: what they were meant for is gone.
            (Action::Choose { .. } | Action::Enter | Action::Extend(false) | Action::Random(_), _) => {}
        }
        Rc::new(state)
    }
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
