//! The Hasse diagram of the ideals at one factor, as a group of radio buttons.

use std::rc::Rc;

use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::choice::Choice;
use super::layout::{Layout, Node};
use super::ruler::Ruler;
use super::w_editor::w_editor;
use crate::code::{Ideal, Ring, Space, self_dual_shapes};
use crate::notation::text;
use crate::web::browser;
use crate::web::state::use_actions;
use crate::web::widgets::{power, prose};

/// Between the sizes and the diagram, and around both.
const MARGIN: i32 = 6;

#[derive(PartialEq, Properties)]
pub struct LatticeProps {
    pub choice: Choice,
    /// The code's ideal at the reciprocal factor.
    pub at_reciprocal: Ideal,
}

/// A layout, with the sizes of its rows at its left. A chain has room at its right to say what each ideal holds.
struct Diagram {
    layout: Layout,
    remarks: Vec<String>,
    left: i32,
    width: i32,
}

impl Diagram {
    fn new(space: &Space, j: usize) -> Self {
        let ruler = Ruler::new();
        let measure = |name: &str| ruler.width(name);
        let layout = match space.ring() {
            Ring::Paper => Layout::lattice(&space.factors()[j], &measure),
            Ring::Zq => Layout::chain(space.zq(), &measure),
        };
        let left = measure(&size(space, j, &layout.nodes[0].ideal).replace('^', "")) + 2 * MARGIN;
        let chain = if space.ring() == Ring::Zq { &layout.nodes[..] } else { &[] };
        let remarks: Vec<String> = chain.iter().map(remark).collect();
        let right = remarks.iter().map(|remark| measure(remark) + 2 * MARGIN).max().unwrap_or(0);
        Self { width: left + layout.width + right + MARGIN, layout, remarks, left }
    }
}

fn remark(node: &Node) -> String {
    match &*node.name {
        "1" => "everything".into(),
        "0" => "zero alone".into(),
        generator => format!("multiples of {generator}"),
    }
}

fn size(space: &Space, j: usize, ideal: &Ideal) -> String {
    power(space.zq().p(), space.factors()[j].degree() * space.shape_length(ideal.shape()) as usize)
}

#[component]
pub fn Lattice(LatticeProps { choice, at_reciprocal }: &LatticeProps) -> Html {
    let (actions, &Choice { ref space, j, ideal: ref chosen, .. }) = (use_actions(), choice);
    let (zq, factor) = (space.zq(), &space.factors()[j]);
    let diagram = use_memo((space.clone(), j), |(space, j)| Diagram::new(space, *j));
    let Diagram { ref layout, ref remarks, left, width } = *diagram;
    let height = layout.height;
    let current = layout.nodes.iter().position(|node| node.holds(chosen)).unwrap_or(0);
    let frame = use_node_ref();
    use_effect_with((frame.clone(), [width, height], current), |(frame, [width, height], _)| {
        if let Some(frame) = frame.cast::<web_sys::HtmlElement>() {
            // The style sheet scales the diagram to its room, but never below a size that can be read.
            browser::set_style(&frame, "--diagram-width", &width.to_string());
            browser::set_style(&frame, "--diagram-height", &height.to_string());
            follow_choice(frame.into());
        }
    });

    let (annihilator, is_paired) = (chosen.annihilator(zq), factor.reciprocal != j);
    let matching = space.dual_ideal(factor.reciprocal, at_reciprocal);
    let is_self_dual = |node: &Node| match node.is_family {
        _ if is_paired => node.holds(&matching),
        true => self_dual_shapes(factor).contains(&node.ideal.shape()),
        false => space.dual_ideal(j, &node.ideal) == node.ideal,
    };
    let marked: Vec<bool> = layout.nodes.iter().map(is_self_dual).collect();
    let allowed: Vec<bool> = marked.iter().map(|&is_marked| is_marked || !choice.is_tied()).collect();
    let choose = actions.on({
        let (diagram, choice) = (Rc::clone(&diagram), choice.clone());
        move |i: usize| {
            let Node { ideal, is_family, .. } = &diagram.layout.nodes[i];
            choice.change_to(if *is_family {
                Ideal::new(ideal.shape(), choice.ideal.w().to_vec())
            } else {
                ideal.clone()
            })
        }
    });
    let onkeydown = {
        let (diagram, allowed, choose) = (Rc::clone(&diagram), allowed.clone(), choose.clone());
        move |event: KeyboardEvent| {
            if let Some(target) = diagram.layout.step(current, &event.key(), &allowed).filter(|_| !event.alt_key()) {
                event.prevent_default();
                choose.emit(target);
            }
        }
    };

    let size = |ideal: &Ideal| size(space, j, ideal);
    let node = |(i, node): (usize, &Node)| {
        let remarks = [
            (node.is_family, "family", ", a family"),
            (node.holds(&annihilator), "annihilator", ", the annihilator"),
            (marked[i], "self-dual", ", a self-dual choice"),
        ];
        let remarks = || remarks.iter().filter(|remark| remark.0);
        let words: String = remarks().map(|remark| remark.2).collect();
        let description = format!("⟨{}⟩, size {}{words}", node.name, text::with_scripts(&size(&node.ideal)));
        html! {
            <g role="radio" class={remarks().map(|remark| remark.1).collect::<Classes>()}
                aria-checked={(i == current).to_string()} aria-disabled={(!allowed[i]).to_string()}
                aria-label={description.clone()} tabindex={if i == current { "0" } else { "-1" }}
                transform={format!("translate({},{})", node.x, node.y)}
                onclick={allowed[i].then(|| choose.reform(move |_| i))}>
                <title>{ description }</title>
                { shapes(node, layout.is_named, marked[i]) }
            </g>
        }
    };
    let row_size = |row: &[Node]| {
        let size = size(&row[0].ideal);
        let (base, exponent) = size.split_once('^').unwrap_or((&size, ""));
        html! { <text x="2" y={row[0].y.to_string()}>{ base }<tspan dy="-5">{ exponent }</tspan></text> }
    };
    let ends = |&[a, b]: &[usize; 2]| [&layout.nodes[a], &layout.nodes[b]].map(|node| format!("{},{}", node.x, node.y));
    let edges: String = layout.edges.iter().map(|edge| format!("M{}", ends(edge).join("L"))).collect();
    let remarks = remarks.iter().zip(&layout.nodes).map(|(remark, node)| {
        let x = left + layout.width + MARGIN;
        html! { <text class="remark" x={x.to_string()} y={node.y.to_string()}>{ remark }</text> }
    });
    let sizes = layout.nodes.chunk_by(|a, b| a.y == b.y).map(row_size);
    html! {
        <div class="in-hand">
            <div class="lattice" ref={frame}>
                <svg role="radiogroup" aria-label={format!("Lattice of ideals at f{j}")} {onkeydown}
                    viewBox={format!("0 0 {width} {height}")}>
                    <g class="sizes" aria-hidden="true">{ for sizes }{ for remarks }</g>
                    <g transform={format!("translate({left},0)")}>
                        <path d={edges} />
                        { for layout.nodes.iter().enumerate().map(node) }
                    </g>
                </svg>
            </div>
            <ul class="legend">
                <li class="annihilator">{ prose("[[annihilator]]") }</li>
                if is_paired {
                    <li class="self-dual">{ prose(&format!("[[reciprocal|matches]] $f_{}$", factor.reciprocal)) }</li>
                } else if marked.contains(&true) {
                    <li class="self-dual">{ prose("[[reciprocal|self-dual]]") }</li>
                }
            </ul>
            if layout.nodes.iter().any(|node| node.is_family) {
                { w_editor(&actions, choice) }
            }
        </div>
    }
}

fn shapes(node: &Node, is_named: bool, is_marked: bool) -> Html {
    let (half_width, half_height) = (node.width / 2, if is_named { 12 } else { node.width / 2 });
    let rectangle = |class: &'static str, offset: i32| {
        html! {
            <rect {class} x={(offset - half_width).to_string()} y={(offset - half_height).to_string()} rx="6"
                width={(2 * half_width).to_string()} height={(2 * half_height).to_string()} />
        }
    };
    let glyph = |c: char| {
        if c.is_ascii_alphabetic() {
            html! { <tspan>{ c }</tspan> }
        } else {
            c.into()
        }
    };
    html! {
        <>
            { node.is_family.then(|| rectangle("behind", 3)) }
            { rectangle("face", 0) }
            if is_named {
                <text>{ for node.name.chars().map(glyph) }</text>
            }
            if is_marked {
                <circle cx={(half_width - 1).to_string()} cy={(1 - half_height).to_string()} r="4" />
            }
        </>
    }
}

/// Scrolls the chosen node into the frame, and moves the focus to it if the focus is in the diagram.
fn follow_choice(frame: Element) -> Option<()> {
    let node = frame.query_selector("[aria-checked=true]").ok()??;
    let (outer, inner) = (frame.get_bounding_client_rect(), node.get_bounding_client_rect());
    if inner.left() < outer.left()
        || inner.right() > outer.right()
        || inner.top() < outer.top()
        || inner.bottom() > outer.bottom()
    {
        frame.scroll_by_with_x_and_y(
            (inner.left() + inner.right() - outer.left() - outer.right()) / 2.0,
            (inner.top() + inner.bottom() - outer.top() - outer.bottom()) / 2.0,
        );
    }
    let focused = gloo_utils::document().active_element()?;
    frame.contains(Some(&focused)).then(|| wasm_bindgen::JsCast::unchecked_into::<SvgElement>(node).focus().ok())?
}
