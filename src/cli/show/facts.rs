//! What a code is, what it is made of, and how it lies to its dual, for a person to read.

use super::{Sheet, spaced};
use crate::code::AnyCode;
use crate::notation::{Form, text};
use crate::report::Report;

/// Longer words are left out where they only illustrate.
const LONGEST_EXAMPLE: usize = 128;

fn size(code: &AnyCode, exponent: usize, rows: &[usize]) -> String {
    format!("{}^{exponent} words, type {}", code.zq().p(), text::code_type(code.zq(), rows))
}

fn label(label: &Option<String>) -> &str {
    label.as_deref().unwrap_or("none: the matrix is too large for one")
}

pub fn definition(sheet: &mut Sheet, code: &AnyCode, report: &Report) {
    let (q, layout) = (code.zq().q(), code.layout());
    sheet.line("Label", label(&report.label));
    sheet.line("Code", text::description(code));
    if let Some(map) = &report.gray_map {
        sheet.line("Gray map", format!("{map}, onto a code of length {} over Z{q}", report.length));
    }
    if let Some(base) = code.extension_of() {
        sheet.line("Extends", format!("{}, by a last symbol that makes each word sum to zero", base.label()));
    }
    if let Some(base) = code.base() {
        let [ideals, generators] =
            if code.cyclic().is_some() { ["Ideals", "Generators"] } else { ["  its ideals", "  its generators"] };
        sheet.line(ideals, text::ideals(base).join("; "));
        for (form, heading, remark) in [
            (Form::Ring, generators, ""),
            (Form::Image, "  of length 2n", ""),
            (Form::UCyclic, "  over Z4 + uZ4", "   (u^2 = 1, v = u - 1)"),
            (Form::UConstacyclic, "  constacyclic", "   (u^2 = 1, modulo x^n - (1 + 2u))"),
        ] {
            if form.check_space(base.space()).is_ok() {
                sheet.line(heading, form.generators(base).join(", ") + remark);
            }
        }
    } else if layout.n > 1 {
        let blocks = if layout.blocks == 1 { "1 block".into() } else { format!("{} blocks", layout.blocks) };
        let fixed = if layout.has_fixed_symbol { ", then one symbol that stays" } else { "" };
        sheet.line("Shift", format!("{blocks} modulo {}{fixed}, as found from the words", text::modulus(code)));
        sheet.lines("Generators", report.generators.iter().flatten());
    }
    sheet.line("Size", size(code, report.size_exponent, &report.code_type));
}

pub fn structure(sheet: &mut Sheet, code: &AnyCode, report: &Report) {
    let (zq, length) = (code.zq(), report.length);
    if let (Some(rank), Some(kernel)) = (report.binary_rank, report.binary_kernel) {
        let linear = if rank == report.size_exponent { "linear" } else { "not linear" };
        sheet.line("Binary image", format!("{linear}, of length {}, rank {rank} and kernel {kernel}", 2 * length));
    } else if zq.s() > 1 {
        let length = length as u64 * u64::from(zq.q() / zq.p());
        sheet.line("Carlet's image", format!("length {length} over F{}, with the homogeneous weights", zq.p()));
    }
}

pub fn duality(sheet: &mut Sheet, code: &AnyCode, report: &Report) {
    let (p, q, dual) = (report.p, code.zq().q(), &report.dual);
    sheet.line(
        "Inner product",
        match (code.is_dual_over_ring(), code.pairs()) {
            (true, _) => format!("over Z{q} + vZ{q}"),
            (false, Some(_)) => format!("over Z{q}, of the Gray images (not over the code's own ring)"),
            (false, None) => format!("over Z{q}"),
        },
    );
    match code.why_not_self_dual() {
        None => {
            sheet.line("Self-dual", report.self_dual_type.map_or("yes".into(), |kind| format!("yes, {}", kind.name())))
        }
        Some(reason) => {
            sheet.line("Self-dual", format!("no. {}", text::not_self_dual(code, &reason)));
            let written = |word: &Vec<u32>| match code.is_dual_over_ring() {
                true => spaced(&text::symbols(code.alphabet(), word)),
                false => spaced(word),
            };
            sheet.lines("", reason.words.iter().flatten().filter(|word| word.len() <= LONGEST_EXAMPLE).map(written));
        }
    }
    let yes_or_no = |is: bool| if is { "yes" } else { "no" };
    sheet.line("Self-orthogonal", yes_or_no(report.self_orthogonal));
    sheet.line("LCD", yes_or_no(report.lcd));
    sheet.line("Hull", format!("{p}^{} words", report.hull_size_exponent));
    if report.self_dual {
        sheet.line("Dual", "itself");
    } else {
        sheet.line("Dual", size(code, dual.size_exponent, &dual.code_type));
        sheet.line("  its label", label(&dual.label));
        sheet.lines("  its ideals", dual.ideals.iter().map(|ideals| ideals.join("; ")));
    }
}
