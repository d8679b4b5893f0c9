//! A query as one word that is safe in an address, such as `p2s2n15.self-dual.best.size-20-40`.
//!
//! Links keep it, so its words must never change their meaning. Shards and times are no part of it.

use super::{Query, Sample};
use crate::code::{Kind, Parameters, Ring};
use crate::error::{Error, excerpt};
use crate::linear::Weight;

const KINDS: [(Kind, &str); 3] =
    [(Kind::SelfDual, "self-dual"), (Kind::SelfOrthogonal, "self-orthogonal"), (Kind::Lcd, "lcd")];

impl Query {
    pub fn to_text(&self) -> String {
        let ([p, s, n], sizes) = (self.parameters, &self.size_exponents);
        let numbers = |rows: &Vec<usize>| rows.iter().map(usize::to_string).collect::<Vec<_>>().join("-");
        let flag = |is_set: bool, word: &str| is_set.then(|| word.to_owned());
        let words = [
            Some(format!("p{p}s{s}n{n}")),
            flag(self.ring == Ring::Zq, "zq"),
            flag(self.extend, "extend"),
            KINDS.iter().find(|&&(kind, _)| kind == self.kind).map(|&(_, word)| word.to_owned()),
            flag(self.only_best, "best"),
            flag(self.one_per_class && !self.is_branch_and_bound(), "classes"),
            match (*sizes.start(), *sizes.end()) {
                (0, u32::MAX) => None,
                (least, u32::MAX) => Some(format!("size-{least}-up")),
                (least, most) => Some(format!("size-{least}-{most}")),
            },
            self.code_type.as_ref().map(|rows| format!("type-{}", numbers(rows))),
            (self.weight != Weight::Lee).then(|| format!("weight-{}", self.weight.key())),
            (self.least_distance > 0).then(|| format!("min-{}", self.least_distance)),
            self.sample.map(|Sample { count, seed }| format!("sample-{count}-{seed}")),
        ];
        words.into_iter().flatten().collect::<Vec<_>>().join(".")
    }

    /// The query, not yet planned.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        let damaged = |word: &str| Error::new(format!("The search in this link is damaged at “{}”.", excerpt(word)));
        let mut words = text.split('.');
        let header = words.next().unwrap_or_default();
        let numbers = header.strip_prefix('p').and_then(|rest| rest.split_once('s'));
        let numbers = numbers.and_then(|(p, rest)| Some((p, rest.split_once('n')?)));
        let (p, (s, n)) = numbers.ok_or_else(|| damaged(header))?;
        let mut query = Self::new(Parameters::parse(p, s, n)?, Kind::All);
        for word in words {
            query.read_word(word).ok_or_else(|| damaged(word))?;
        }
        Ok(query)
    }

    fn read_word(&mut self, word: &str) -> Option<()> {
        match word.split_once('-').unwrap_or((word, "")) {
            _ if word == "zq" => self.ring = Ring::Zq,
            _ if word == "extend" => self.extend = true,
            _ if word == "best" => self.only_best = true,
            _ if word == "classes" => self.one_per_class = true,
            ("size", range) => {
                let (least, most) = range.split_once('-')?;
                self.size_exponents = least.parse().ok()?..=if most == "up" { u32::MAX } else { most.parse().ok()? };
            }
            ("type", rows) => {
                let rows: Vec<usize> = rows.split('-').map(|count| count.parse().ok()).collect::<Option<_>>()?;
                self.code_type = Some((rows.len() as u64 == self.parameters[1]).then_some(rows)?);
            }
            ("weight", key) => self.weight = Weight::from_key(key)?,
            ("min", distance) => self.least_distance = distance.parse().ok()?,
            ("sample", numbers) => {
                let (count, seed) = numbers.split_once('-')?;
                self.sample = Some(Sample { count: count.parse().ok()?, seed: seed.parse().ok()? });
            }
            _ => self.kind = KINDS.iter().find(|&&(_, name)| name == word)?.0,
        }
        Some(())
    }
}
