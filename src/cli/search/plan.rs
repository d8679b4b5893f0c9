//! From the flags to a query.

use super::arguments::SearchArguments;
use super::layout::Layout;
use crate::code::{Kind, Parameters};
use crate::error::Error;
use crate::search::{Policy, Query, Sample, parse_sizes, parse_type};

pub struct Plan {
    pub parameters: Parameters,
    pub policy: Policy,
    pub query: Query,
    /// What release 0.1 made of the same flags, which its progress files hold.
    pub as_released: Query,
    pub layout: Layout,
}

impl Plan {
    pub fn new(arguments: &SearchArguments) -> Result<Self, Error> {
        let space = arguments.space.read()?;
        let (parameters, seed) = (space.parameters(), arguments.seed.unwrap_or(0));
        let kind = match arguments {
            SearchArguments { self_dual: true, .. } => Kind::SelfDual,
            SearchArguments { self_orthogonal: true, .. } => Kind::SelfOrthogonal,
            SearchArguments { lcd: true, .. } => Kind::Lcd,
            _ => Kind::All,
        };
        let layout = match arguments {
            SearchArguments { json: true, .. } => Layout::Json,
            SearchArguments { csv: true, .. } => Layout::Csv,
            _ => Layout::Table,
        };
        let asked = Query {
            ring: space.ring(),
            extend: arguments.extend,
            size_exponents: parse_sizes(parameters, arguments.size.as_deref().unwrap_or(""))?,
            code_type: arguments.code_type.as_ref().map(|text| parse_type(parameters, text)).transpose()?,
            weight: arguments.weight,
            least_distance: arguments.min_lee.or(arguments.min_distance).unwrap_or(0),
            one_per_class: arguments.classes,
            only_best: arguments.best,
            sample: arguments.sample.or(arguments.draw).map(|count| Sample { count, seed }),
            shard: arguments.shard,
            milliseconds_per_code: (arguments.time_per_code * 1000.0) as u64,
            ..Query::new(parameters, kind)
        };
        let policy = Policy {
            largest_walk: Policy::PROGRAM.largest_walk.filter(|_| !arguments.exhaustive),
            default_sample: Sample { seed, ..Policy::PROGRAM.default_sample },
            ..Policy::PROGRAM
        };
        let as_released = asked.clone().planned_as_released(policy);
        // People cite a sample by its flags, so one that they could name in that release draws the same codes.
        let is_cited_sample = arguments.sample.is_some()
            || (arguments.seed.is_some()
                && as_released.sample.is_some()
                && (arguments.draw, arguments.time_limit) == (None, None));
        let is_as_released = is_cited_sample || arguments.from.is_some_and(|from| from.is_as_released);
        let query = if is_as_released { as_released.clone() } else { asked.planned(policy) };
        Ok(Self { parameters, policy, query, as_released, layout })
    }
}
