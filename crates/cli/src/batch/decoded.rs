//! A stream of bytes as text, a piece at a time.

use encoding_rs::Decoder;
use gasdai_import::text;
use std::io::{self, Read};

const PIECE_BYTES: u64 = 1 << 16;

pub struct Decoded {
    source: Box<dyn Read>,
    /// Chosen at the first byte that is not ASCII, which may be far down the file.
    decoder: Option<Decoder>,
    bytes: Vec<u8>,
    pub ended: bool,
    /// Whether any bytes so far were not of the encoding.
    pub damaged: bool,
}

impl Decoded {
    pub fn new(source: Box<dyn Read>) -> Self {
        Self { source, decoder: None, bytes: Vec::new(), ended: false, damaged: false }
    }

    pub fn append_to(&mut self, text: &mut String) -> io::Result<()> {
        self.bytes.clear();
        self.read_piece()?;
        if self.decoder.is_none() && (!self.bytes.is_ascii() || self.bytes.contains(&0)) {
            // The byte that tells may be the last of its piece.
            self.read_piece()?;
            self.decoder = Some(text::encoding(&self.bytes).new_decoder_with_bom_removal());
        }
        match &mut self.decoder {
            Some(decoder) => {
                text.reserve(decoder.max_utf8_buffer_length(self.bytes.len()).unwrap_or_default());
                self.damaged |= decoder.decode_to_string(&self.bytes, text, self.ended).2;
            }
            None => text.push_str(str::from_utf8(&self.bytes).unwrap_or_default()),
        }
        Ok(())
    }

    fn read_piece(&mut self) -> io::Result<()> {
        if !self.ended {
            self.ended = (self.source.by_ref().take(PIECE_BYTES).read_to_end(&mut self.bytes)? as u64) < PIECE_BYTES;
        }
        Ok(())
    }
}
