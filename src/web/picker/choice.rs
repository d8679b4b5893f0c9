//! The ideal at one factor, and the actions that change it.

use yew::prelude::*;

use crate::code::{Ideal, Space};
use crate::error::Error;
use crate::web::state::{Action, Actions};

#[derive(Clone, PartialEq)]
pub struct Choice {
    pub space: Space,
    /// The factor's number.
    pub j: usize,
    pub ideal: Ideal,
    pub keeps_self_dual: bool,
}

impl Choice {
    pub fn change_to(&self, ideal: Ideal) -> Action {
        Action::Choose { space: self.space.clone(), factor: self.j, ideal }
    }

    /// Whether only the ideals that are their own duals may be chosen.
    pub fn is_tied(&self) -> bool {
        self.keeps_self_dual && self.space.factors()[self.j].reciprocal == self.j
    }

    /// Applies a typed ideal, unless it would break the promise to keep the code self-dual.
    pub fn on_typed(
        &self,
        actions: &Actions,
        read: impl Fn(&Space, &str) -> Result<Ideal, Error> + 'static,
    ) -> Callback<String, Result<(), Error>> {
        let (actions, choice) = (actions.clone(), self.clone());
        Callback::from(move |text: String| {
            let ideal = read(&choice.space, &text)?;
            if choice.is_tied() && choice.space.dual_ideal(choice.j, &ideal) != ideal {
                return Err(Error::new(
                    "This factor is self-reciprocal, and that ideal is not its own dual. \
                     Choose a marked one, or turn off “keep self-dual”.",
                ));
            }
            actions.send(choice.change_to(ideal));
            Ok(())
        })
    }
}
