//! Where the panes go. The active one is served first, and the others shrink to their results.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::Theme;
use super::pane::{PaneSize, heights, least_width, widths};
use crate::board::Pane;
use crate::typeset::Setting;

const WHY_WIDTH: usize = 47;

pub struct Slot {
    pub pane: usize,
    pub form: PaneSize,
    pub area: Rect,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Room {
    /// A projector: only the active pane.
    Small,
    Usual,
    /// Every pane can be shown whole.
    Ample,
}

/// Panes side by side, each with its form and width.
struct PaneRow {
    members: Vec<(usize, PaneSize, usize)>,
    need: usize,
    wish: usize,
}

struct Arranger<'a> {
    panes: &'a [Pane<'a>],
    width: usize,
    height: usize,
    room: Room,
    setting: Setting,
}

/// Whether there is room for the active pane only.
pub fn is_small(area: Rect) -> bool {
    area.width < 70 || area.height < 12
}

/// `why` is the index of the arithmetic's pane, which stays with the `active` one.
pub fn arrange(panes: &[Pane], active: usize, why: Option<usize>, area: Rect, theme: Theme) -> Vec<Slot> {
    let room = match (area.width, area.height) {
        _ if is_small(area) => Room::Small,
        (100.., 22..) => Room::Ample,
        _ => Room::Usual,
    };
    let arranger =
        Arranger { panes, setting: theme.setting(0), width: area.width.into(), height: area.height.into(), room };
    let others = (0..panes.len()).filter(|&pane| pane != active && Some(pane) != why && room != Room::Small);
    let (siblings, others): (Vec<_>, Vec<_>) = others.partition(|&pane| panes[pane].band == panes[active].band);

    let mut rows = arranger.active_rows(active, why, &siblings);
    let is_upper = others.first().is_some_and(|&other| other < active);
    let taken: usize = rows.iter().map(|row| row.need).sum();
    if let Some(row) = arranger.other_band(&others, arranger.height.saturating_sub(taken)) {
        rows.insert(if is_upper { 0 } else { rows.len() }, row);
    }

    let mut y = area.y;
    let mut slots = Vec::new();
    for (row, height) in rows.iter().zip(arranger.heights(&rows, active, why)) {
        let mut x = area.x;
        for &(pane, form, width) in &row.members {
            slots.push(Slot { pane, form, area: Rect::new(x, y, width as u16, height as u16).intersection(area) });
            x += width as u16;
        }
        y += height as u16;
    }
    slots
}

impl Arranger<'_> {
    fn need(&self, pane: usize, form: PaneSize) -> usize {
        widths(&self.panes[pane], form, self.setting).0
    }

    fn row(&self, members: Vec<(usize, PaneSize, usize)>) -> PaneRow {
        let measured =
            members.iter().map(|&(pane, form, width)| heights(&self.panes[pane], form, self.setting.at(width)));
        let (need, wish) = measured.fold((0, 0), |most, (need, wish)| (need.max(most.0), wish.max(most.1)));
        PaneRow { members, need, wish }
    }

    /// Shares the width evenly, but for what a pane needs, and then wishes, beyond that.
    fn shared(&self, members: &[(usize, PaneSize)], width: usize) -> PaneRow {
        let asks = members.iter().map(|&(pane, form)| match widths(&self.panes[pane], form, self.setting) {
            (need, _) if self.panes[pane].is_waiting() && form != PaneSize::Strip => Ask::exactly(need.max(width / 3)),
            (need, wish) => Ask { need, wish, grows: true },
        });
        let widths = share(width, &asks.collect_vec());
        self.row(members.iter().zip(widths).map(|(&(pane, form), width)| (pane, form, width)).collect())
    }

    fn strip(&self, panes: &[usize]) -> PaneRow {
        self.shared(&panes.iter().map(|&pane| (pane, PaneSize::Strip)).collect_vec(), self.width)
    }

    /// The active pane, with the arithmetic and its sibling beside it as far as there is room.
    fn active_rows(&self, active: usize, why: Option<usize>, siblings: &[usize]) -> Vec<PaneRow> {
        if let Some(row) = siblings.first().and_then(|&sibling| self.with_sibling(active, why, sibling)) {
            return vec![row];
        }
        let (need, alone) =
            (self.need(active, PaneSize::Full), |pane| self.row(vec![(pane, PaneSize::Full, self.width)]));
        let mut rows = match why.map(|why| (why, self.need(why, PaneSize::Full))) {
            Some((why, wanted)) if need + least_width(&self.panes[why], self.setting) <= self.width => {
                let left = need.max((self.width * 2 / 5).min(self.width.saturating_sub(wanted)));
                vec![self.row(vec![(active, PaneSize::Full, left), (why, PaneSize::Full, self.width - left)])]
            }
            Some((why, _)) if self.room == Room::Small => vec![alone(why)],
            Some((why, _)) => vec![alone(active), alone(why)],
            None => vec![alone(active)],
        };
        // A pane that only waits gives up even its line when the working needs it.
        let is_tight = rows.iter().map(|row| row.need).sum::<usize>() + 2 > self.height;
        if let Some(&first) = siblings.first().filter(|&&first| !(is_tight && self.panes[first].is_waiting())) {
            rows.insert(if first < active { 0 } else { rows.len() }, self.strip(siblings));
        }
        rows
    }

    fn with_sibling(&self, active: usize, why: Option<usize>, sibling: usize) -> Option<PaneRow> {
        if self.room != Room::Ample && (why.is_some() || self.panes[sibling].is_waiting()) {
            return None;
        }
        // One width for the arithmetic at every step, so that its neighbours keep still.
        let why = why.map(|why| (why, PaneSize::Full, least_width(&self.panes[why], self.setting).max(WHY_WIDTH)));
        let width = self.width.saturating_sub(why.map_or(0, |why| why.2));
        let fits = |&form: &PaneSize| self.need(active, PaneSize::Full) + self.need(sibling, form) <= width;
        [PaneSize::Full, PaneSize::Summary].into_iter().filter(fits).find_map(|form| {
            let pair = if active < sibling {
                [(active, PaneSize::Full), (sibling, form)]
            } else {
                [(sibling, form), (active, PaneSize::Full)]
            };
            let mut members = self.shared(&pair, width).members;
            let (place, own) = (usize::from(active > sibling), members[usize::from(active > sibling)]);
            members.splice(place + 1..place + 1, why);
            let (row, own) = (self.row(members), self.row(itertools::chain([own], why).collect()));
            (row.need <= own.need.max(self.height - 1)).then_some(row)
        })
    }

    /// The richest form of the other band that fits in `spare` lines.
    fn other_band(&self, panes: &[usize], spare: usize) -> Option<PaneRow> {
        let forms: &[PaneSize] = match self.room {
            Room::Ample => &[PaneSize::Full, PaneSize::Summary],
            _ if panes.iter().all(|&pane| self.panes[pane].is_waiting()) => &[],
            _ => &[PaneSize::Summary],
        };
        let fits = |&&form: &&PaneSize| {
            panes.len() == 1 || panes.iter().map(|&pane| self.need(pane, form)).sum::<usize>() <= self.width
        };
        let boxed = forms
            .iter()
            .filter(fits)
            .map(|&form| self.shared(&panes.iter().map(|&pane| (pane, form)).collect_vec(), self.width));
        (!panes.is_empty())
            .then(|| boxed.into_iter().find(|row| row.need <= spare).unwrap_or_else(|| self.strip(panes)))
    }

    fn heights(&self, rows: &[PaneRow], active: usize, why: Option<usize>) -> Vec<usize> {
        let ask = |row: &PaneRow| {
            let has = |pane| row.members.iter().any(|member| Some(member.0) == pane);
            let is_whole = self.room == Room::Ample && row.members[0].1 == PaneSize::Full;
            match (has(Some(active)), has(why)) {
                (true, _) => Ask { need: row.need, wish: row.wish, grows: true },
                (_, true) => Ask { wish: row.need, ..Ask::exactly(row.need.min(self.height / 2)) },
                _ if is_whole => Ask { need: row.need, wish: row.wish, grows: true },
                _ => Ask::exactly(row.need),
            }
        };
        share(self.height, &rows.iter().map(ask).collect_vec())
    }
}

#[derive(Clone, Copy)]
struct Ask {
    need: usize,
    wish: usize,
    /// Whether it takes what is left over, and gives way when there is too little.
    grows: bool,
}

impl Ask {
    fn exactly(size: usize) -> Self {
        Self { need: size, wish: size, grows: false }
    }
}

/// Deals out `total` to the smallest first: up to the needs, then the wishes that can be met, then without limit.
fn share(total: usize, asks: &[Ask]) -> Vec<usize> {
    let mut sizes = asks.iter().map(|ask| if ask.grows { 0 } else { ask.need.min(total) }).collect_vec();
    let deal = |sizes: &mut [usize], limit: &dyn Fn(&Ask) -> usize| {
        while sizes.iter().sum::<usize>() < total
            && let Some(smallest) =
                (0..asks.len()).filter(|&at| sizes[at] < limit(&asks[at])).min_by_key(|&at| sizes[at])
        {
            sizes[smallest] += 1;
        }
    };
    deal(&mut sizes, &|ask| ask.need);
    for (at, ask) in asks.iter().enumerate() {
        if sizes.iter().sum::<usize>() - sizes[at] + ask.wish <= total {
            sizes[at] = ask.wish;
        }
    }
    let none_grows = asks.iter().all(|ask| !ask.grows);
    deal(&mut sizes, &|ask| if ask.grows || none_grows { usize::MAX } else { 0 });
    sizes
}
