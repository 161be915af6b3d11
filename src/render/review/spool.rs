//! Holds printed text until the process ends.
//!
//! A review's JSON starts with its status, so megabytes wait for the last file. On the heap they
//! cost a page fault every 4 kB, a seventh of the run; here they lie in a few huge pages.

use std::sync::Mutex;

use memmap2::MmapMut;

use crate::ordered::lock;

const BLOCK_BYTES: usize = 8 << 20;
/// A huge page takes time to clear, which a short review would not win back.
const BYTES_BEFORE_BLOCKS: usize = 512 << 10;

#[derive(Default)]
pub struct Spool(Mutex<Room>);

#[derive(Default)]
struct Room {
    free: &'static mut [u8],
    bytes_held: usize,
}

impl Spool {
    pub fn hold(&self, text: String) -> &'static [u8] {
        let place = lock(&self.0).take(text.len());
        match place {
            Some(place) => {
                place.copy_from_slice(text.as_bytes());
                place
            }
            None => Box::leak(text.into_bytes().into_boxed_slice()),
        }
    }
}

impl Room {
    /// Nothing where the text had better stay on the heap.
    fn take(&mut self, bytes: usize) -> Option<&'static mut [u8]> {
        self.bytes_held += bytes;
        if self.bytes_held < BYTES_BEFORE_BLOCKS || bytes > BLOCK_BYTES / 16 {
            return None;
        }
        if self.free.len() < bytes {
            self.free = new_block()?;
        }
        self.free.split_off_mut(..bytes)
    }
}

fn new_block() -> Option<&'static mut [u8]> {
    let block = MmapMut::map_anon(BLOCK_BYTES).ok()?;
    // Without huge pages it is only slower.
    #[cfg(target_os = "linux")]
    let _ = block.advise(memmap2::Advice::HugePage);
    Some(&mut Box::leak(Box::new(block))[..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_text_comes_back_from_the_heap_and_from_several_blocks() {
        let texts = (0..200).map(|number| format!("{number}§").repeat(number * 600));
        let spool = Spool::default();
        let held: Vec<_> = texts.clone().map(|text| spool.hold(text)).collect();
        assert!(texts.zip(held).all(|(text, held)| text.as_bytes() == held));
    }
}
