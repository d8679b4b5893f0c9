//! A table of all the light patterns on a window's pivots.
//!
//! A head and a tail make a word if their syndromes cancel on the constraints, and the word is light if they nearly
//! cancel elsewhere. So the table holds each tail's negated syndrome: the first part as a key, the rest as a sketch.

use std::cmp::Reverse;
use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::entries::Entries;
use super::sketch::Sketcher;
use super::window::Window;
use crate::distance::kernels::Planes;
use crate::distance::run::Run;

const TAIL_NS: usize = 120;

/// A pattern: one entry, before those of a shorter pattern. The empty pattern is number 0.
#[derive(Clone, Copy)]
struct Link {
    position: u32,
    entry: u32,
    rest: u32,
}

/// The tails of one key and weight, by falling first position.
pub struct Group {
    pub weight: u128,
    tails: Range<usize>,
}

pub struct Tails {
    /// No tail is heavier.
    pub weight: u128,
    pub sketches: Planes,
    links: Vec<Link>,
    /// For each tail, its pattern's number and its first position.
    patterns: Vec<u32>,
    firsts: Vec<u16>,
    /// Each key's groups come together, by rising weight.
    groups: Vec<Group>,
    groups_by_key: FxHashMap<u64, Range<usize>>,
}

/// Syndromes that are the same on the constraints have the same key. Others rarely do.
pub fn key(window: &Window, syndrome: &[u32]) -> u64 {
    if window.constraints.is_empty() { 0 } else { FxBuildHasher.hash_one(&syndrome[window.others.len()..]) }
}

struct Builder<'a> {
    window: &'a Window,
    entries: &'a Entries,
    sketcher: &'a Sketcher,
    planes: usize,
    links: Vec<Link>,
    /// For each pattern: its key and weight, and its sketch.
    keys: Vec<(u64, u128)>,
    sketches: Vec<u64>,
}

impl Builder<'_> {
    /// Adds a pattern, whose negated syndrome this is, and those that put more entries before it within `room`.
    fn add(&mut self, link: Link, negated: &mut [u32], weight: u128, room: u128) {
        let (zq, number) = (self.window.zq, self.links.len());
        self.links.push(link);
        self.keys.push((key(self.window, negated), weight));
        self.sketches.resize(self.links.len() * self.planes, 0);
        self.sketcher.sketch(&negated[..self.window.others.len()], &mut self.sketches[number * self.planes..]);
        let values = self.entries.values(room, 0, 1, false);
        for entry in (0..values.count).map(|index| values.get(zq, index)) {
            let more = self.entries.weight_of(entry);
            for position in (0..link.position).take_while(|_| entry != 0 && more <= room) {
                let column = &self.window.columns[position as usize];
                zq.add_multiple(negated, zq.neg(entry), column);
                self.add(Link { position, entry, rest: number as u32 }, negated, weight + more, room - more);
                zq.add_multiple(negated, entry, column);
            }
        }
    }
}

impl Tails {
    pub fn new(window: &Window, entries: &Entries, sketcher: &Sketcher, weight: u128, run: &mut Run) -> Self {
        let planes = sketcher.planes(window.others.len());
        let (links, keys, sketches) = (Vec::new(), Vec::new(), Vec::new());
        let mut all = Builder { window, entries, sketcher, planes, links, keys, sketches };
        let empty = Link { position: window.pivots.len() as u32, entry: 0, rest: 0 };
        all.add(empty, &mut vec![0; window.start.len()], 0, weight);
        run.spend(all.links.len() * (TAIL_NS + window.start.len()));

        let mut order: Vec<_> = (0u32..)
            .zip(&all.links)
            .zip(&all.keys)
            .map(|((i, link), &(key, weight))| (key, weight as u16, Reverse(link.position), i))
            .collect();
        order.sort_unstable();
        let patterns: Vec<u32> = order.iter().map(|&(.., number)| number).collect();
        let mut sketches = Planes::zeros(planes, patterns.len());
        for plane in 0..planes {
            let slots = sketches.plane_mut(plane).iter_mut().zip(&patterns);
            slots.for_each(|(slot, &number)| *slot = all.sketches[number as usize * planes + plane]);
        }
        let (mut groups, mut groups_by_key, mut start) = (Vec::new(), FxHashMap::default(), 0);
        for same in patterns.chunk_by(|&a, &b| all.keys[a as usize] == all.keys[b as usize]) {
            let (key, weight) = all.keys[same[0] as usize];
            groups_by_key.entry(key).or_insert(groups.len()..0).end = groups.len() + 1;
            groups.push(Group { weight, tails: start..start + same.len() });
            start += same.len();
        }
        let firsts = patterns.iter().map(|&number| all.links[number as usize].position as u16).collect();
        Self { weight, sketches, links: all.links, patterns, firsts, groups, groups_by_key }
    }

    pub fn len(&self) -> usize {
        self.patterns.len()
    }

    /// By rising weight.
    #[inline]
    pub fn groups(&self, key: u64) -> &[Group] {
        self.groups_by_key.get(&key).map_or(&[], |range| &self.groups[range.clone()])
    }

    /// The group's tails that have no entry before `position`.
    #[inline]
    pub fn starting_from(&self, group: &Group, position: usize) -> Range<usize> {
        let count = self.firsts[group.tails.clone()].partition_point(|&first| usize::from(first) >= position);
        group.tails.start..group.tails.start + count
    }

    /// A tail's (position, entry) pairs.
    pub fn pattern(&self, tail: u32) -> impl Iterator<Item = (usize, u32)> {
        let links = std::iter::successors(Some(self.links[self.patterns[tail as usize] as usize]), |link| {
            Some(self.links[link.rest as usize])
        });
        links.take_while(|link| link.entry != 0).map(|link| (link.position as usize, link.entry))
    }
}
