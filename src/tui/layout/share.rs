//! Sharing a width or a height among the panes that claim some of it.

use crate::tui::pane::Extent;

/// What a pane, or a row of panes, asks for.
#[derive(Clone, Copy)]
pub struct RoomWanted {
    extent: Extent,
    /// Whether it takes what is left over, and gives way when there is too little.
    is_flexible: bool,
}

impl RoomWanted {
    /// A claim that grows and shrinks with the room.
    pub fn flexible(extent: Extent) -> Self {
        Self { extent, is_flexible: true }
    }

    /// A claim whose need is met first, and which leaves spare room to the flexible ones.
    pub fn firm(extent: Extent) -> Self {
        Self { extent, is_flexible: false }
    }
}

/// A size for each claim, out of `total`: first the needs, then the wishes that can be met in full.
pub fn fit(total: usize, claims: &[RoomWanted]) -> Vec<usize> {
    let reserved = |claim: &RoomWanted| if claim.is_flexible { 0 } else { claim.extent.need.min(total) };
    let mut sizes: Vec<usize> = claims.iter().map(reserved).collect();
    deal(&mut sizes, total, |index| claims[index].extent.need);

    // Later panes are nearer to the work in hand.
    for (index, claim) in claims.iter().enumerate().rev() {
        let taken_by_others = sizes.iter().sum::<usize>() - sizes[index];
        if taken_by_others + claim.extent.wish <= total {
            sizes[index] = claim.extent.wish;
        }
    }
    sizes
}

/// Like [`fit`], with the rest shared out too.
pub fn share(total: usize, claims: &[RoomWanted]) -> Vec<usize> {
    let mut sizes = fit(total, claims);
    let all_are_firm = claims.iter().all(|claim| !claim.is_flexible);
    deal(&mut sizes, total, |index| if claims[index].is_flexible || all_are_firm { usize::MAX } else { 0 });
    sizes
}

/// Adds one at a time to the smallest size that is under its `limit`, until they come to `total` or none can grow.
fn deal(sizes: &mut [usize], total: usize, limit: impl Fn(usize) -> usize) {
    while sizes.iter().sum::<usize>() < total {
        let under_limit = (0..sizes.len()).filter(|&index| sizes[index] < limit(index));
        let Some(smallest) = under_limit.min_by_key(|&index| sizes[index]) else { return };
        sizes[smallest] += 1;
    }
}
