//! The codes that share a *profile*, which is one pattern for each block, as a tree of subcodes.
//!
//! See [`Block`] and [`Pattern`] for those words, and [`Shape`] for an ideal without its w.
//!
//! A profile fixes every shape, and so the type, and leaves the w's open. The root of the tree has, for each open
//! ideal, the intersection of all that it could be. Each level fixes the digits of one block, which makes the
//! code larger. So a node is a subcode of all below it, and its distance bounds theirs from above.

use crate::code::{Block, Code, Pattern, Shape, Space};
use crate::sorting::CompactSort;

/// The free digits of one block, in F_p.
pub type Digits = Vec<u32>;

pub struct Level {
    /// Indices into the blocks, and into that block's patterns.
    pub block: usize,
    pub choice: usize,
    pub factor: usize,
    pub pattern: Pattern,
    pub digit_count: usize,
}

pub struct Tree {
    pub root: Code,
    /// The narrowest come first, so that one which has no good choice ends the walk at once.
    pub levels: Vec<Level>,
}

impl Tree {
    pub fn new(space: &Space, blocks: &[Block], profile: &[usize]) -> Self {
        let mut ideals = vec![Shape::principal(0).into(); space.factors().len()];
        let mut levels = Vec::new();
        for (index, (block, &choice)) in blocks.iter().zip(profile).enumerate() {
            let pattern = block.patterns[choice];
            block.shapes(space, pattern).for_each(|(j, shape)| ideals[j] = shape.intersection(space.zq().p()));
            if pattern.halves() > 0 {
                let digit_count = block.free_digits(pattern);
                levels.push(Level { block: index, choice, factor: block.factor, pattern, digit_count });
            }
        }
        levels.compact_sort_by_key(|level| level.digit_count);
        Self { root: Code::new(space, ideals), levels }
    }

    /// The node that has these digits on the first levels.
    pub fn code(&self, node: &[Digits]) -> Code {
        let mut ideals = self.root.ideals().to_vec();
        for (level, digits) in self.levels.iter().zip(node) {
            level.pattern.place(self.root.space(), level.factor, digits.clone(), &mut ideals);
        }
        Code::new(self.root.space(), ideals)
    }
}
