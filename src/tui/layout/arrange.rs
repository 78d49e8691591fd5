//! Putting a board's panes in rows, and choosing how much of each to show.

use ratatui::layout::Rect;

use super::scene::Scene;
use super::share::{RoomWanted, fit, share};
use crate::board::{Pane, PaneIndex};
use crate::tui::Theme;
use crate::tui::pane::{self, Extent, PaneSize};
use crate::tui::theme::NARROW_BELOW;
use crate::typeset::Setting;

/// The least width of the arithmetic between two panes. It is the same at every step, so that they keep still.
const WHY_WIDTH: usize = 47;

/// The lines that must be spare before one goes to a sibling that only waits.
const SPARE_FOR_WAITING: usize = 2;

/// Where one pane is drawn, and how much of it.
pub struct Slot {
    pub pane: PaneIndex,
    pub size: PaneSize,
    pub area: Rect,
}

/// How much room the panes have.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Room {
    /// Enough for the active pane only.
    Small,
    /// Narrow but tall, as a phone is, so that the panes stand one above another.
    Column,
    Usual,
    /// Every pane can be shown whole.
    Ample,
}

impl Room {
    fn of(area: Rect) -> Self {
        if area.width < NARROW_BELOW && area.height >= 18 {
            Self::Column
        } else if area.width < NARROW_BELOW || area.height < 12 {
            Self::Small
        } else if area.width < 100 || area.height < 22 {
            Self::Usual
        } else {
            Self::Ample
        }
    }
}

/// A pane in a row.
#[derive(Clone, Copy)]
struct BandMember {
    pane: PaneIndex,
    size: PaneSize,
    width: usize,
}

impl BandMember {
    fn full(pane: PaneIndex, width: usize) -> Self {
        Self { pane, size: PaneSize::Full, width }
    }
}

/// Panes side by side.
struct PaneRow {
    members: Vec<BandMember>,
    /// The height that the tallest of them asks for.
    height: Extent,
}

impl PaneRow {
    fn holds(&self, pane: PaneIndex) -> bool {
        self.members.iter().any(|member| member.pane == pane)
    }
}

/// Whether there is room for the active pane only.
pub fn is_small(area: Rect) -> bool {
    Room::of(area) == Room::Small
}

/// A slot for each pane that is shown, from the top of `area` and no further down than they have a use for.
pub fn arrange(scene: &Scene, area: Rect, theme: Theme) -> Vec<Slot> {
    let arranger = Arranger {
        scene,
        active: scene.served,
        why: scene.why,
        width: area.width.into(),
        height: area.height.into(),
        room: Room::of(area),
        setting: theme.setting(0),
    };
    let rows = arranger.rows();
    let claims: Vec<RoomWanted> = rows.iter().map(|row| arranger.height_claim(row)).collect();
    // The arithmetic's length changes at every step, so with its pane open they keep still by filling the room.
    let is_filled = scene.why.is_some() || scene.has_plot() || arranger.room == Room::Small;
    let heights = if is_filled { share(arranger.height, &claims) } else { fit(arranger.height, &claims) };

    let mut slots = Vec::new();
    let mut y = area.y;
    for (row, height) in rows.iter().zip(heights) {
        let mut x = area.x;
        for member in &row.members {
            let wanted = Rect::new(x, y, member.width as u16, height as u16);
            slots.push(Slot { pane: member.pane, size: member.size, area: wanted.intersection(area) });
            x += member.width as u16;
        }
        y += height as u16;
    }
    slots
}

/// The panes to be arranged, and the room for them. A sibling is a pane in the same band as the active one.
struct Arranger<'a> {
    scene: &'a Scene<'a>,
    /// The pane that is served first.
    active: PaneIndex,
    why: Option<PaneIndex>,
    width: usize,
    height: usize,
    room: Room,
    setting: Setting,
}

impl Arranger<'_> {
    /// Every row, from the top.
    fn rows(&self) -> Vec<PaneRow> {
        if self.room == Room::Small {
            return self.active_and_why();
        }
        if self.room == Room::Column {
            return self.column();
        }
        let band = self.pane(self.active).band;
        let (siblings, other_band): (Vec<_>, Vec<_>) =
            PaneIndex::each(PaneIndex::FIRST..PaneIndex::at(self.scene.panes.len()))
                .filter(|&pane| pane != self.active && Some(pane) != self.why)
                .partition(|&pane| self.pane(pane).band == band);

        let mut rows = self.active_band(&siblings);
        if other_band.is_empty() {
            return rows;
        }
        let row = self.other_band(&other_band, &rows);
        // Finished work goes above the step's own pane, so that nothing comes between that and its caption.
        if other_band.iter().all(|&pane| self.pane(pane).is_waiting()) || other_band.contains(&self.scene.active) {
            rows.push(row);
        } else {
            rows.insert(0, row);
        }
        rows
    }

    /// The active pane, under as much of the finished work as fits. The latest work gets its room first.
    fn column(&self) -> Vec<PaneRow> {
        let is_finished_work =
            |&pane: &PaneIndex| pane != self.active && Some(pane) != self.why && !self.pane(pane).is_waiting();
        let finished =
            PaneIndex::each(PaneIndex::FIRST..PaneIndex::at(self.scene.panes.len())).filter(is_finished_work);
        let finished: Vec<_> = finished.collect();
        let mut rows = self.active_and_why();
        let mut spare = self.height.saturating_sub(rows.iter().map(|row| row.height.wish).sum());
        for (panes_above, &pane) in finished.iter().enumerate().rev() {
            // Each of those above keeps a line at least.
            let summary = self.row_within(&[pane], PaneSize::Summary, spare.saturating_sub(panes_above));
            let row = summary.unwrap_or_else(|| self.row_at_size(&[pane], PaneSize::Strip));
            if row.height.need <= spare {
                spare -= row.height.need;
                rows.insert(0, row);
            }
        }
        rows
    }

    /// Puts `row` above `rows` if its panes come before the active one, and otherwise below.
    fn add_in_order(&self, rows: &mut Vec<PaneRow>, row: PaneRow) {
        if row.members[0].pane < self.active {
            rows.insert(0, row);
        } else {
            rows.push(row);
        }
    }

    /// The active pane, with the arithmetic and its sibling beside it as far as there is room.
    fn active_band(&self, siblings: &[PaneIndex]) -> Vec<PaneRow> {
        let Some(&sibling) = siblings.first() else { return self.active_and_why() };
        if let Some(row) = self.with_sibling(sibling) {
            return vec![row];
        }
        let mut rows = self.active_and_why();
        // A pane that only waits gives up even its line when the working needs it.
        let is_tight = height_needed(&rows) + SPARE_FOR_WAITING > self.height;
        let gives_way = is_tight && self.pane(sibling).is_waiting();
        if !gives_way {
            self.add_in_order(&mut rows, self.row_at_size(siblings, PaneSize::Strip));
        }
        rows
    }

    /// The active pane and the arithmetic: side by side if they fit, and otherwise one above the other.
    fn active_and_why(&self) -> Vec<PaneRow> {
        let alone = |pane| self.row(vec![BandMember::full(pane, self.width)]);
        let Some(why) = self.why else { return vec![alone(self.active)] };

        let active_need = self.width_needed(self.active, PaneSize::Full);
        if active_need + pane::least_width(self.pane(why), self.setting) <= self.width {
            let usual = self.width * 2 / 5;
            let left_by_why = self.width.saturating_sub(self.width_needed(why, PaneSize::Full));
            let left = usual.min(left_by_why).max(active_need);
            vec![self.row(vec![BandMember::full(self.active, left), BandMember::full(why, self.width - left)])]
        } else if self.room == Room::Small {
            vec![alone(why)]
        } else {
            vec![alone(self.active), alone(why)]
        }
    }

    /// One row of the active pane, the arithmetic and as much of `sibling` as fits, if any does.
    fn with_sibling(&self, sibling: PaneIndex) -> Option<PaneRow> {
        if self.pane(sibling).is_waiting() || (self.room != Room::Ample && self.why.is_some()) {
            return None;
        }
        self.with_sibling_at(sibling, PaneSize::Full).or_else(|| self.with_sibling_at(sibling, PaneSize::Summary))
    }

    /// That row with `sibling` at `size`, unless the sibling makes it too wide or too tall.
    fn with_sibling_at(&self, sibling: PaneIndex, size: PaneSize) -> Option<PaneRow> {
        let why =
            self.why.map(|why| BandMember::full(why, pane::least_width(self.pane(why), self.setting).max(WHY_WIDTH)));
        let width = self.width.saturating_sub(why.map_or(0, |why| why.width));
        if self.width_needed(self.active, PaneSize::Full) + self.width_needed(sibling, size) > width {
            return None;
        }

        let mut pair = [(self.active, PaneSize::Full), (sibling, size)];
        pair.sort_by_key(|&(pane, _)| pane);
        let mut members = Vec::new();
        for member in self.share_width(&pair, width) {
            members.push(member);
            if member.pane == self.active {
                members.extend(why);
            }
        }

        let without_sibling = self.row(members.iter().copied().filter(|member| member.pane != sibling).collect());
        let tallest_allowed = without_sibling.height.need.max(self.height - 1);
        let row = self.row(members);
        if row.height.need <= tallest_allowed { Some(row) } else { None }
    }

    /// The band that the step is not in, at the largest size that fits with the `others`.
    fn other_band(&self, panes: &[PaneIndex], others: &[PaneRow]) -> PaneRow {
        // A pane that waits has nothing to put in a box.
        let begun: Vec<_> = panes.iter().copied().filter(|&pane| !self.pane(pane).is_waiting()).collect();
        let wished: usize = others.iter().map(|row| row.height.wish).sum();
        let whole = if self.room == Room::Ample {
            self.row_within(&begun, PaneSize::Full, self.height.saturating_sub(wished + self.scene.kept_rows))
        } else {
            None
        };
        whole
            .or_else(|| self.row_within(&begun, PaneSize::Summary, self.height.saturating_sub(height_needed(others))))
            .unwrap_or_else(|| self.row_at_size(panes, PaneSize::Strip))
    }

    /// `panes` at `size`, if there are any and they fit in `spare` lines.
    fn row_within(&self, panes: &[PaneIndex], size: PaneSize, spare: usize) -> Option<PaneRow> {
        let width_needed = || panes.iter().map(|&pane| self.width_needed(pane, size)).sum::<usize>();
        if panes.is_empty() || (panes.len() > 1 && width_needed() > self.width) {
            return None;
        }
        Some(self.row_at_size(panes, size)).filter(|row| row.height.need <= spare)
    }

    /// `panes` across the whole width, all at one size.
    fn row_at_size(&self, panes: &[PaneIndex], size: PaneSize) -> PaneRow {
        let sized: Vec<_> = panes.iter().map(|&pane| (pane, size)).collect();
        self.row(self.share_width(&sized, self.width))
    }

    /// Shares `width` evenly, except where a pane needs or wishes for more.
    fn share_width(&self, panes: &[(PaneIndex, PaneSize)], width: usize) -> Vec<BandMember> {
        let claim =
            |&(pane, size): &(PaneIndex, PaneSize)| RoomWanted::flexible(self.scene.width(pane, size, self.setting));
        let claims: Vec<RoomWanted> = panes.iter().map(claim).collect();
        panes.iter().zip(share(width, &claims)).map(|(&(pane, size), width)| BandMember { pane, size, width }).collect()
    }

    /// Measures `members` as a row.
    fn row(&self, members: Vec<BandMember>) -> PaneRow {
        let mut tallest = Extent::exactly(0);
        for member in &members {
            tallest = tallest.max(self.scene.height(member.pane, member.size, self.setting.at(member.width)));
        }
        PaneRow { members, height: tallest }
    }

    /// What `row` asks for when the height is shared.
    fn height_claim(&self, row: &PaneRow) -> RoomWanted {
        let need = row.height.need;
        if row.holds(self.active) {
            RoomWanted::flexible(row.height)
        } else if self.why.is_some_and(|why| row.holds(why)) {
            RoomWanted::firm(Extent { need: need.min(self.height / 2), wish: need })
        } else if self.room == Room::Ample && row.members[0].size == PaneSize::Full {
            RoomWanted::flexible(row.height)
        } else {
            RoomWanted::firm(Extent::exactly(need))
        }
    }

    fn width_needed(&self, pane: PaneIndex, size: PaneSize) -> usize {
        self.scene.width(pane, size, self.setting).need
    }

    fn pane(&self, pane: PaneIndex) -> &Pane<'_> {
        self.scene.pane(pane)
    }
}

fn height_needed(rows: &[PaneRow]) -> usize {
    rows.iter().map(|row| row.height.need).sum()
}
