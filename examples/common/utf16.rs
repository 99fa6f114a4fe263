//! Text as Windows programs save it.

/// The text, if a byte-order mark says that it is UTF-16. An odd last byte is left out.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let (mark, pairs) = bytes.as_chunks().0.split_first()?;
    let unit = match mark {
        [0xFF, 0xFE] => u16::from_le_bytes,
        [0xFE, 0xFF] => u16::from_be_bytes,
        _ => return None,
    };
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    Some(String::from_utf16_lossy(&units))
}
