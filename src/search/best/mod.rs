//! The best code of each type, by branch and bound.
//!
//! Each type has a [`Contest`] of its own. It goes through the type's profiles up to multipliers, drops those whose
//! shapes already force a light word, and walks the tree of w's of each other one. All that it ever asks is whether
//! a code has a word lighter than the leader's distance plus one. Meanwhile it climbs from the leader, as a good
//! leader cuts more. A contest's course depends on the query alone, so threads and interruptions change no row of a
//! finished search.

mod catalogue;
mod climb;
mod contest;
mod descent;
mod schedule;
mod solver;

pub use catalogue::Catalogue;
pub use contest::{Contest, Part};
pub use schedule::{Contests, Turns};
pub use solver::Solver;
