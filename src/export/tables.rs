//! CSV. Every cell is made by the product and starts with a letter, a digit or `[`, so none acts as a formula.

use crate::code::Row;
use crate::weights::Summary;

pub fn csv<R: IntoIterator<Item: AsRef<[u8]>>>(records: impl IntoIterator<Item = R>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    records.into_iter().for_each(|record| writer.write_record(record).expect("writing to memory cannot fail"));
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}

/// The headings differ, so that an estimate cannot pass for counts.
pub fn weights(summary: Option<&Summary>) -> String {
    if let Some(estimate) = summary.and_then(|summary| summary.estimate.as_ref()) {
        let heading = ["weight_from", "weight_to", "estimated_share", "share_low", "share_high"].map(String::from);
        let bins = estimate.bins.iter().map(|bin| {
            [bin.from.to_string(), bin.to.to_string(), bin.share.to_string(), bin.low.to_string(), bin.high.to_string()]
        });
        return csv([heading].into_iter().chain(bins));
    }
    let counts = summary
        .and_then(|summary| summary.distribution.as_deref())
        .map_or(&[][..], |distribution| distribution.counts());
    csv([["weight", "count"].map(String::from)]
        .into_iter()
        .chain(counts.iter().map(|(weight, count)| [weight.to_string(), count.to_string()])))
}

pub fn matrix(rows: &[Row]) -> String {
    csv(rows.iter().map(|row| row.entries.iter().map(u32::to_string)))
}
