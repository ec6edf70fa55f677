//! Measures an .xlsx before the spreadsheet library, which trusts its input, is given it.

use super::limits::{MAX_PARTS, MAX_UNPACKED_BYTES, too_large};
use gasdai::{Code, Error, Result, msg};
use quick_xml::events::Event;
use std::io::{Cursor, Read};

/// The library copies a font and a number format into every style, and many sheets may name the same part. This
/// bounds the bytes that it handles again in those ways.
const MAX_REPEATED_BYTES: usize = 4 * MAX_UNPACKED_BYTES;
/// Excel's own limit is about 64,000.
const MAX_STYLES: usize = 70_000;

#[derive(Default)]
struct Census {
    sheets: usize,
    largest_part: usize,
    styles: usize,
    longest_style_text: usize,
}

pub(super) fn check(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    if archive.len() > MAX_PARTS {
        return Err(too_large(msg!("内部のファイル{0}個", "{0} parts in the archive", MAX_PARTS)));
    }
    let unpacks_too_far = || too_large(msg!("展開後{0}バイト", "{0} bytes once unpacked", MAX_UNPACKED_BYTES));
    let (mut room, mut census, mut part) = (MAX_UNPACKED_BYTES, Census::default(), Vec::new());
    for index in 0..archive.len() {
        let packed = archive.by_index(index).map_err(|_| damaged())?;
        if packed.size() > room as u64 {
            return Err(unpacks_too_far());
        }
        // The declared size may be a lie, so the bytes are counted too.
        part.clear();
        packed.take(room as u64 + 1).read_to_end(&mut part).map_err(|_| damaged())?;
        room = room.checked_sub(part.len()).ok_or_else(unpacks_too_far)?;
        census.count(&part)?;
    }
    let repeated = census.sheets.saturating_mul(census.largest_part);
    let repeated = repeated.saturating_add(census.styles.saturating_mul(census.longest_style_text));
    if repeated > MAX_REPEATED_BYTES || census.styles > 2 * MAX_STYLES {
        return Err(unpacks_too_far());
    }
    Ok(())
}

impl Census {
    fn count(&mut self, part: &[u8]) -> Result<()> {
        let mut xml = quick_xml::Reader::from_reader(part);
        xml.config_mut().check_end_names = false;
        xml.config_mut().allow_unmatched_ends = true;
        loop {
            let tag = match xml.read_event() {
                Ok(Event::Start(tag) | Event::Empty(tag)) => tag,
                // A picture is not XML. In any other part, the library stops at the same fault.
                Ok(Event::Eof) | Err(_) => return Ok(()),
                Ok(_) => continue,
            };
            match tag.local_name().as_ref() {
                "sheet" => self.sheets += 1,
                "xf" | "font" | "fill" | "border" => self.styles += 1,
                // The library counts a format's open brackets in one byte.
                "numFmt" if tag.matches(['[', '&']).count() > 255 => return Err(damaged()),
                "numFmt" | "name" | "rFont" | "family" | "scheme" => {
                    self.longest_style_text = self.longest_style_text.max(tag.len());
                }
                _ => {}
            }
            self.largest_part = self.largest_part.max(part.len());
        }
    }
}

pub(super) fn damaged() -> Error {
    let advice = msg!(
        "Excelのブック（.xlsx）として読めません。表計算ソフトで開き、.xlsx か CSV で保存し直してください。",
        "This cannot be read as an Excel workbook. Open it in a spreadsheet and save it again as .xlsx or CSV."
    );
    Error::new(Code::Unreadable, "", advice)
}
