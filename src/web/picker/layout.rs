//! Where the nodes and edges of a Hasse diagram go.

use crate::algebra::integers::to_digits;
use crate::algebra::{Factor, Zq};
use crate::code::{Ideal, Shape};
use crate::notation::text;

/// Families are spread out into their members only if the diagram stays this narrow.
const SPREAD_WIDTH: i32 = 440;
/// With longer names than this, nodes are dots.
const LONGEST_NAME: usize = 15;
const DOT_PITCH: i32 = 28;

pub struct Node {
    /// For a family, its member with w = 0.
    pub ideal: Ideal,
    pub is_family: bool,
    pub name: String,
    pub x: i32,
    pub y: i32,
}

impl Node {
    pub fn holds(&self, ideal: &Ideal) -> bool {
        if self.is_family { self.ideal.shape() == ideal.shape() } else { self.ideal == *ideal }
    }
}

pub struct Layout {
    /// Row by row from the whole ring down, and from left to right.
    pub nodes: Vec<Node>,
    pub edges: Vec<[usize; 2]>,
    /// `None` where the nodes are dots.
    pub node_width: Option<i32>,
    pub row_height: i32,
    pub width: i32,
}

impl Layout {
    pub fn new(factor: &Factor) -> Self {
        let zq = factor.ring.zq();
        let members = zq.p().checked_pow(factor.degree() as u32).filter(|&members| members < 10);
        let spread = members.map(|members| Self::with(zq, Some(members)));
        let fits = |layout: &Self| layout.width <= SPREAD_WIDTH && layout.node_width.is_some();
        spread.filter(fits).unwrap_or_else(|| Self::with(zq, None))
    }

    fn with(zq: Zq, members: Option<u32>) -> Self {
        let level = |shape: Shape| (2 * shape.k + shape.t) as i32;
        let mut shapes = Shape::all(zq.s());
        // The two branches go to opposite sides, so that the annihilator mirrors the diagram.
        shapes.sort_by_key(|&shape| (level(shape), if shape.shifted { -(shape.t as i32) } else { shape.t as i32 }));
        let mut nodes = Vec::new();
        for shape in shapes {
            let is_family = shape.has_w() && members.is_none();
            for w in 0..members.filter(|_| shape.has_w()).unwrap_or(1) {
                let ideal = Ideal::new(shape, to_digits(&w.into(), zq.p()));
                let name = if is_family { text::shape(zq, shape) } else { text::ideal(zq, &ideal) };
                nodes.push(Node { ideal, is_family, name: text::with_scripts(&name), x: 0, y: level(shape) });
            }
        }

        let longest = nodes.iter().map(|node| node.name.chars().count()).max().unwrap_or(0);
        let widest = nodes.iter().map(|node| text_width(&node.name)).max().unwrap_or(0);
        let node_width = (longest <= LONGEST_NAME).then(|| (16 + widest).max(44));
        let pitch = node_width.map_or(DOT_PITCH, |width| width + 10);
        let row_height = if zq.s() < 4 { 42 } else { 36 };
        let rows = nodes.chunk_by(|a, b| a.y == b.y);
        let width = pitch * rows.map(<[Node]>::len).max().unwrap_or(1) as i32;
        let mut edges = Vec::new();
        for (i, outer) in nodes.iter().enumerate() {
            let near = nodes.iter().enumerate().skip(i).take_while(|(_, inner)| inner.y <= outer.y + 1);
            let covers = |inner: &Node| {
                outer.ideal.shape().covers(inner.ideal.shape())
                    && (members.is_none() || outer.ideal.contains(zq, &inner.ideal))
            };
            edges.extend(near.filter(|(_, inner)| covers(inner)).map(|(below, _)| [i, below]));
        }
        for row in nodes.chunk_by_mut(|a, b| a.y == b.y) {
            let left = (width - pitch * (row.len() as i32 - 1)) / 2;
            for (i, node) in (0..).zip(row) {
                (node.x, node.y) = (left + pitch * i, row_height / 2 + row_height * node.y);
            }
        }
        Self { nodes, edges, node_width, row_height, width }
    }

    /// The node that an arrow key leads to, among those allowed.
    pub fn step(&self, from: usize, key: &str, allowed: &[bool]) -> Option<usize> {
        let (here, open) = (&self.nodes[from], (0..self.nodes.len()).filter(|&i| allowed[i]));
        let nearest = |direction: i32| {
            let rise = |i: usize| direction * (self.nodes[i].y - here.y);
            open.clone().filter(|&i| rise(i) > 0).min_by_key(|&i| (rise(i), (self.nodes[i].x - here.x).abs()))
        };
        let (before, after) = (open.clone().rfind(|&i| i < from), open.clone().find(|&i| i > from));
        let target = match key {
            "ArrowLeft" => before,
            "ArrowRight" => after,
            "ArrowUp" => nearest(-1).or(before),
            "ArrowDown" => nearest(1).or(after),
            "Home" => open.clone().next(),
            "End" => open.clone().next_back(),
            _ => return None,
        };
        target.or(Some(from))
    }
}

/// About the width of a name in pixels, in a serif face of 15 px.
fn text_width(name: &str) -> i32 {
    let width = |c| match c {
        ',' | ' ' => 3,
        '+' | 'w' => 10,
        _ => 7,
    };
    name.chars().map(width).sum()
}
