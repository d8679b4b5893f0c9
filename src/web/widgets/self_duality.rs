//! Whether a code is self-dual, without holding up the page.

use std::rc::Rc;

use yew::prelude::*;

use crate::code::AnyCode;
use crate::web::engine::{ask, use_job};

/// Up to this length, the inner products of all rows take less time than a frame.
const QUICK_LENGTH: usize = 96;

/// `None` until a worker has answered, where the ideals or the sizes do not settle it.
#[hook]
pub fn use_self_duality(code: &Rc<AnyCode>) -> Option<bool> {
    let is_quick =
        code.cyclic().is_some() || code.size_exponent() != code.dual_size_exponent() || code.length() <= QUICK_LENGTH;
    let answer = use_job((!is_quick).then(|| ask::why_not_self_dual(code)));
    if is_quick { Some(code.is_self_dual()) } else { Some(answer.as_deref()?.as_ref().ok()?.is_none()) }
}
