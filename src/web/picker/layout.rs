//! Where the nodes and edges of a Hasse diagram go. Lengths are in the diagram's own units.

use crate::algebra::integers::to_digits;
use crate::algebra::{Factor, Zq};
use crate::code::{Ideal, Shape};
use crate::notation::text;
use crate::sorting::CompactSort;

/// Families are spread out into their members only if the diagram stays this narrow.
const SPREAD_WIDTH: i32 = 440;
/// A row's nodes have one width if the row stays this narrow, and so fits a phone.
const EVEN_WIDTH: i32 = 350;
/// In a wider diagram than this, nodes are dots.
const NAMED_WIDTH: i32 = 900;
const DOT_WIDTH: i32 = 18;
const NARROWEST_NODE: i32 = 44;
/// On both sides of a name together.
const PADDING: i32 = 14;
const GAP: i32 = 8;
/// The rows share this height, as far as their own bounds allow.
const BEST_HEIGHT: i32 = 200;
const LOWEST_ROW: i32 = 33;
const TALLEST_ROW: i32 = 60;

pub struct Node {
    /// For a family, its member with w = 0.
    pub ideal: Ideal,
    pub is_family: bool,
    pub name: String,
    /// The centre.
    pub x: i32,
    pub y: i32,
    pub width: i32,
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
    /// Whether the nodes show their names, or are dots.
    pub is_named: bool,
    pub width: i32,
    pub height: i32,
}

/// Gives the width of a name as it will be drawn.
pub type Measure<'a> = &'a dyn Fn(&str) -> i32;

impl Layout {
    /// The ideals of K + vK.
    pub fn lattice(factor: &Factor, measure: Measure) -> Self {
        let zq = factor.ring.zq();
        let members = zq.p().checked_pow(factor.degree() as u32).filter(|&members| members < 10);
        let spread = members.map(|members| Self::with_families(zq, Some(members), measure));
        let fits = |layout: &Self| layout.width <= SPREAD_WIDTH && layout.is_named;
        spread.filter(fits).unwrap_or_else(|| Self::with_families(zq, None, measure))
    }

    /// The ideals of K itself: ⟨1⟩ ⊃ ⟨p⟩ ⊃ … ⊃ ⟨0⟩.
    pub fn chain(zq: Zq, measure: Measure) -> Self {
        let rows = (0..=zq.s()).map(|k| vec![node(zq, Shape::principal(k).into(), false)]);
        Self::place(rows.collect(), |_, _| true, measure)
    }

    /// Each family is one node, unless the number of its `members` is given.
    fn with_families(zq: Zq, members: Option<u32>, measure: Measure) -> Self {
        let mut shapes = Shape::all(zq.s());
        // The two branches go to opposite sides, so that the annihilator mirrors the diagram.
        shapes.compact_sort_by_key(|shape| if shape.shifted { -(shape.t as i32) } else { shape.t as i32 });
        let mut rows: Vec<Vec<Node>> = (0..=2 * zq.s()).map(|_| Vec::new()).collect();
        for shape in shapes {
            for w in 0..members.filter(|_| shape.has_w()).unwrap_or(1) {
                let ideal = Ideal::new(shape, to_digits(&w.into(), zq.p()));
                rows[(2 * shape.k + shape.t) as usize].push(node(zq, ideal, shape.has_w() && members.is_none()));
            }
        }
        let covers = |outer: &Ideal, inner: &Ideal| {
            outer.shape().covers(inner.shape()) && (members.is_none() || outer.contains(zq, inner))
        };
        Self::place(rows, covers, measure)
    }

    fn place(mut rows: Vec<Vec<Node>>, covers: impl Fn(&Ideal, &Ideal) -> bool, measure: Measure) -> Self {
        let row_width = |row: &[Node]| row.iter().map(|node| node.width + GAP).sum::<i32>();
        let is_named = rows.iter_mut().all(|row| {
            fit_names(row, measure);
            row_width(row) <= NAMED_WIDTH
        });
        if !is_named {
            rows.iter_mut().flatten().for_each(|node| node.width = DOT_WIDTH);
        }
        let width = rows.iter().map(|row| row_width(row)).max().unwrap_or(0);
        let row_height = (BEST_HEIGHT / rows.len() as i32).clamp(LOWEST_ROW, TALLEST_ROW);

        let (mut nodes, mut edges, mut above) = (Vec::<Node>::new(), Vec::new(), 0..0);
        let height = row_height * rows.len() as i32;
        for (level, row) in (0..).zip(rows) {
            let (first, mut left) = (nodes.len(), (width - row_width(&row) + GAP) / 2);
            for node in row {
                let parents = above.clone().filter(|&i| covers(&nodes[i].ideal, &node.ideal));
                edges.extend(parents.map(|parent| [parent, nodes.len()]));
                let x = left + node.width / 2;
                left += node.width + GAP;
                nodes.push(Node { x, y: row_height / 2 + row_height * level, ..node });
            }
            above = first..nodes.len();
        }
        Self { nodes, edges, is_named, width, height }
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

/// A node that has no place yet.
fn node(zq: Zq, ideal: Ideal, is_family: bool) -> Node {
    let name = if is_family { text::shape(zq, ideal.shape()) } else { text::ideal(zq, &ideal) };
    Node { ideal, is_family, name: text::with_scripts(&name), x: 0, y: 0, width: 0 }
}

/// Gives a row's nodes one width if there is room. Otherwise each is as wide as its name and as its mirror image in
/// the row, so that the diagram stays symmetric. Widths are even, so that centres are whole.
fn fit_names(row: &mut [Node], measure: Measure) {
    let fitted = |node: &Node| (measure(&node.name) + PADDING).max(NARROWEST_NODE) / 2 * 2;
    let widths: Vec<i32> = row.iter().map(fitted).collect();
    let common = widths.iter().copied().max().filter(|widest| (widest + GAP) * widths.len() as i32 <= EVEN_WIDTH);
    for (i, node) in row.iter_mut().enumerate() {
        node.width = common.unwrap_or(widths[i].max(widths[widths.len() - 1 - i]));
    }
}
