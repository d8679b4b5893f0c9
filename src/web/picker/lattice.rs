//! The Hasse diagram of the ideals of K + vK, as a group of radio buttons.

use std::rc::Rc;

use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::layout::{Layout, Node};
use crate::code::{Code, Ideal, self_dual_shapes};
use crate::notation::text;
use crate::web::state::{Action, use_actions};
use crate::web::widgets::{ideal_math, math, power, prose};

/// Room for the sizes, left of the diagram.
const SIZES_WIDTH: i32 = 44;
/// A diagram shrinks to fit a phone up to the first width, and a desktop up to the second. A wider one scrolls.
const FITTING_WIDTHS: [(i32, &str); 2] = [(430, "fits-phone"), (860, "fits-desktop")];

#[derive(PartialEq, Properties)]
pub struct LatticeProps {
    pub code: Rc<Code>,
    pub j: usize,
    pub keeps_self_dual: bool,
}

#[component]
pub fn Lattice(&LatticeProps { ref code, j, keeps_self_dual }: &LatticeProps) -> Html {
    let (actions, space, chosen) = (use_actions(), code.space(), &code.ideals()[j]);
    let (zq, factor) = (space.zq(), &space.factors()[j]);
    let layout = use_memo((space.clone(), j), |(space, j)| Layout::new(&space.factors()[*j]));
    let current = layout.nodes.iter().position(|node| node.holds(chosen)).unwrap_or(0);
    let frame = use_node_ref();
    use_effect_with((frame.clone(), current), |(frame, _)| {
        frame.cast().and_then(follow_choice);
    });

    let (annihilator, is_paired) = (chosen.annihilator(zq), factor.reciprocal != j);
    let matching = space.dual_ideal(factor.reciprocal, &code.ideals()[factor.reciprocal]);
    let is_self_dual = |node: &Node| match node.is_family {
        _ if is_paired => node.holds(&matching),
        true => self_dual_shapes(factor).contains(&node.ideal.shape()),
        false => space.dual_ideal(j, &node.ideal) == node.ideal,
    };
    let marked: Vec<bool> = layout.nodes.iter().map(is_self_dual).collect();
    let allowed: Vec<bool> = marked.iter().map(|&is_marked| is_marked || is_paired || !keeps_self_dual).collect();
    let choose = actions.on({
        let (layout, w) = (Rc::clone(&layout), chosen.w().to_vec());
        move |i: usize| {
            let Node { ideal, is_family, .. } = &layout.nodes[i];
            Action::Choose(j, if *is_family { Ideal::new(ideal.shape(), w.clone()) } else { ideal.clone() })
        }
    });
    let onkeydown = {
        let (layout, allowed, choose) = (Rc::clone(&layout), allowed.clone(), choose.clone());
        move |event: KeyboardEvent| {
            if let Some(target) = layout.step(current, &event.key(), &allowed).filter(|_| !event.alt_key()) {
                event.prevent_default();
                choose.emit(target);
            }
        }
    };

    let size = |ideal: &Ideal| power(zq.p(), factor.degree() * ideal.shape().length(zq.s()) as usize);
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
                { shapes(node, layout.node_width, marked[i]) }
            </g>
        }
    };
    let row_size = |row: &[Node]| {
        let size = size(&row[0].ideal);
        let (base, exponent) = size.split_once('^').unwrap_or((&size, ""));
        html! { <text x="0" y={row[0].y.to_string()}>{ base }<tspan dy="-5">{ exponent }</tspan></text> }
    };
    let ends = |&[a, b]: &[usize; 2]| [&layout.nodes[a], &layout.nodes[b]].map(|node| format!("{},{}", node.x, node.y));
    let edges: String = layout.edges.iter().map(|edge| format!("M{}", ends(edge).join("L"))).collect();
    let left = SIZES_WIDTH + 6 * (zq.p().ilog10() + factor.degree().ilog10()) as i32;
    let (width, height) = (left + layout.width + 4, layout.row_height * (2 * zq.s() as i32 + 1));
    let fit = FITTING_WIDTHS.into_iter().find(|&(most, _)| width <= most).map(|(_, class)| class);
    let sizes = layout.nodes.chunk_by(|a, b| a.y == b.y).map(row_size);
    html! {
        <>
            <div class={classes!("lattice", fit)} ref={frame}>
                <svg role="radiogroup" aria-label={format!("Lattice of ideals at f{j}")} {onkeydown}
                    width={width.to_string()} height={height.to_string()} viewBox={format!("0 0 {width} {height}")}>
                    <g class="sizes" aria-hidden="true">{ for sizes }</g>
                    <g transform={format!("translate({left},0)")}>
                        <path d={edges} />
                        { for layout.nodes.iter().enumerate().map(node) }
                    </g>
                </svg>
            </div>
            <ul class="legend">
                <li>{ prose(&format!("[[lattice|Lattice]] of $K_{j}+vK_{j}$")) }</li>
                <li class="chosen">{ "chosen, size " }{ math(&size(chosen)) }</li>
                <li class="annihilator">{ prose(&format!("[[annihilator]] ${}$", ideal_math(zq, &annihilator))) }</li>
                <li class="self-dual">
                    if is_paired {
                        { prose(&format!("self-dual with [[reciprocal|the reciprocal]] $f_{}$", factor.reciprocal)) }
                    } else {
                        { prose("self-dual at this [[reciprocal|self-reciprocal]] factor") }
                    }
                </li>
            </ul>
        </>
    }
}

fn shapes(node: &Node, width: Option<i32>, is_marked: bool) -> Html {
    let (half_width, half_height) = width.map_or((9, 9), |width| (width / 2, 12));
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
            if width.is_some() {
                <text>{ for node.name.chars().map(glyph) }</text>
            }
            if is_marked {
                <circle cx={(half_width - 2).to_string()} cy={(2 - half_height).to_string()} r="4.5" />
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
