//! What the parser gives: nested lists of values, with enough of their spelling to tell words from generators.

use std::ops::Range;

use crate::code::Element;

/// Items are separated by commas within a group, and groups by semicolons or line breaks.
#[derive(Default)]
pub struct List {
    /// The bracket that opens it, if any.
    pub open: Option<char>,
    pub groups: Vec<Vec<Item>>,
}

pub struct Item {
    pub node: Node,
    pub spelling: Spelling,
}

pub enum Node {
    /// It `is_bracketed` if one pair of brackets holds all of it.
    Value {
        element: Element,
        is_bracketed: bool,
    },
    List(List),
    /// Items with `&` or spaces between them.
    Cells(Vec<Item>),
    /// Items with `|` between them.
    Blocks(Vec<Item>),
}

/// How an item was written.
#[derive(Default)]
pub struct Spelling {
    /// Its characters in the text.
    pub span: Range<usize>,
    /// Whether it has x, a factor or a string of coefficients.
    pub has_variable: bool,
    /// Whether it has p or a power, which nobody writes in a word.
    pub is_formula: bool,
    /// The size of the one number that it is, but for signs and brackets.
    pub number: Option<u64>,
    /// Its first number that looks like a string of coefficients.
    pub doubtful_digits: Option<String>,
}

impl List {
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.groups.iter().flatten()
    }

    /// The items that are no lists, at any depth.
    pub fn leaves(&self) -> Vec<&Item> {
        self.items()
            .flat_map(|item| if let Node::List(list) = &item.node { list.leaves() } else { vec![item] })
            .collect()
    }

    /// Every value, at any depth.
    pub fn flatten(self) -> Vec<Element> {
        self.groups.into_iter().flatten().flat_map(Item::flatten).collect()
    }
}

impl Item {
    pub fn flatten(self) -> Vec<Element> {
        match self.node {
            Node::Value { element, .. } => vec![element],
            Node::List(list) => list.flatten(),
            Node::Cells(items) | Node::Blocks(items) => items.into_iter().flat_map(Self::flatten).collect(),
        }
    }

    /// Its value, if it is written without the variable.
    pub fn constant(&self) -> Option<(u32, u32)> {
        match &self.node {
            Node::Value { element, .. } if !self.spelling.has_variable => Some(element.coefficient(0)),
            _ => None,
        }
    }
}
