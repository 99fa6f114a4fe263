//! Gives a target its first inputs. libFuzzer reads its corpus after the target's `init`.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

/// Saves `content` behind the byte that chooses its reader.
pub fn seed(choice: usize, content: &[u8]) {
    let input = [&[u8::try_from(choice).unwrap()], content].concat();
    let mut hasher = DefaultHasher::new();
    input.hash(&mut hasher);
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("corpus")
        .join(env!("CARGO_BIN_NAME"));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(format!("seed-{:x}", hasher.finish())), input).unwrap();
}
