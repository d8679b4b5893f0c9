//! A table of all the light patterns on a window's pivots.
//!
//! A head and a tail make a word if their syndromes cancel on the constraints, and the word is light if they nearly
//! cancel elsewhere. So the table holds each tail's negated syndrome: the first part as a key, the rest as a sketch.

use std::cell::RefCell;
use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::blocks::Blocks;
use super::entries::Entries;
use super::sketch::{FirstWord, Sketcher};
use super::window::Window;
use crate::distance::kernels::{Planes, WORDS_PER_NS};
use crate::distance::run::Run;

const TAIL_NS: usize = 120;
/// Fewer tails than this are compared sooner than their buckets are found.
const FEWEST_FOR_BLOCKS: usize = 1000;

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
    /// On the first word of their sketches. Made when a head can use them.
    blocks: RefCell<Option<Blocks>>,
}

pub struct Tails {
    /// No tail is heavier.
    pub weight: u128,
    sketches: Planes,
    first_word: FirstWord,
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

        // By key, weight, falling position and number. One integer sorts faster than a tuple.
        let rank = |((number, link), &(key, weight)): ((u128, &Link), &(u64, u128))| {
            u128::from(key) << 64 | u128::from(weight as u16) << 48 | u128::from(!link.position as u16) << 32 | number
        };
        let mut order: Vec<u128> = (0..).zip(&all.links).zip(&all.keys).map(rank).collect();
        order.sort_unstable();
        let patterns: Vec<u32> = order.iter().map(|&rank| rank as u32).collect();
        let mut sketches = Planes::zeros(planes, patterns.len());
        for plane in 0..planes {
            let slots = sketches.plane_mut(plane).iter_mut().zip(&patterns);
            slots.for_each(|(slot, &number)| *slot = all.sketches[number as usize * planes + plane]);
        }
        let (mut groups, mut groups_by_key, mut start) = (Vec::new(), FxHashMap::default(), 0);
        for same in patterns.chunk_by(|&a, &b| all.keys[a as usize] == all.keys[b as usize]) {
            let (key, weight) = all.keys[same[0] as usize];
            groups_by_key.entry(key).or_insert(groups.len()..0).end = groups.len() + 1;
            groups.push(Group { weight, tails: start..start + same.len(), blocks: RefCell::default() });
            start += same.len();
        }
        let firsts = patterns.iter().map(|&number| all.links[number as usize].position as u16).collect();
        let first_word = sketcher.first_word(window.others.len());
        Self { weight, sketches, first_word, links: all.links, patterns, firsts, groups, groups_by_key }
    }

    /// Its size in tails. A tail counts once more for each block that holds it, and a group as a few.
    pub fn stored(&self) -> usize {
        const TAILS_PER_GROUP: usize = 4;
        let blocks = |group: &Group| group.blocks.borrow().as_ref().map_or(0, |blocks| blocks.greatest_radius() + 1);
        self.groups.iter().map(|group| TAILS_PER_GROUP + group.tails.len() * (1 + blocks(group))).sum()
    }

    /// By rising weight.
    #[inline]
    pub fn groups(&self, key: u64) -> &[Group] {
        self.groups_by_key.get(&key).map_or(&[], |range| &self.groups[range.clone()])
    }

    /// How many of the group's tails have no entry before `position`. They come first.
    #[inline]
    pub fn starting_from(&self, group: &Group, position: usize) -> usize {
        self.firsts[group.tails.clone()].partition_point(|&first| usize::from(first) >= position)
    }

    /// Sets `hits` to those of the group's first `count` tails whose sketches are within `radius` of `sketch`, in no
    /// order. Blocks compare only the first word, and so may let others through.
    #[inline(always)]
    pub fn find_near(
        &self,
        group: &Group,
        count: usize,
        sketch: &[u64],
        radius: usize,
        hits: &mut Vec<u32>,
        run: &mut Run,
    ) {
        let first = group.tails.start;
        if count < FEWEST_FOR_BLOCKS || !Blocks::are_of_use(self.first_word, radius) {
            run.spend(10 + count * sketch.len() / WORDS_PER_NS);
            return self.sketches.find_near(first..first + count, sketch, radius, hits);
        }
        let mut blocks = group.blocks.borrow_mut();
        blocks.take_if(|blocks| blocks.greatest_radius() < radius);
        let make = || Blocks::new(&self.sketches.plane(0)[group.tails.clone()], self.first_word.bits, radius, run);
        blocks.get_or_insert_with(make).find_near(count, sketch[0], radius, hits, run);
        hits.iter_mut().for_each(|hit| *hit += first as u32);
    }

    /// A tail's (position, entry) pairs.
    pub fn pattern(&self, tail: u32) -> impl Iterator<Item = (usize, u32)> {
        let links = std::iter::successors(Some(self.links[self.patterns[tail as usize] as usize]), |link| {
            Some(self.links[link.rest as usize])
        });
        links.take_while(|link| link.entry != 0).map(|link| (link.position as usize, link.entry))
    }
}
