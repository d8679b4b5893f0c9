//! What the user can do to the state.

use std::rc::Rc;

use yew::prelude::*;

use super::{Notice, State, Tab, View};
use crate::code::{AnyCode, Code, Ideal, Parameters, Ring, Space};
use crate::error::Error;

pub enum Action {
    /// Follows a link: what stands after its `#`.
    Open(String),
    Show(Code),
    ShowAny(AnyCode),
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
