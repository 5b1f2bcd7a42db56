//! A dot for each vote. One below the diagonal would have had fewer people with nothing.

use crate::ui::prelude::*;
use explain::narration::{percent, rules};
use model::election::Rule;
use publish::library::{Figure, Listing};

/// The plot is a square of this side, in the picture's own units.
const SIDE: f64 = 300.0;

pub fn chart<'a>(votes: impl Iterator<Item = &'a Listing>) -> AnyView {
    let votes = Vec::from_iter(votes.filter_map(|vote| Some((vote, vote.contrast()?))));
    let parts = votes.iter().flat_map(|(_, contrast)| [contrast.other.part, contrast.equal_shares.part]);
    let tenths = (10.0 * parts.max().unwrap_or_default().approximate()).ceil().max(1.0) as u32;
    let place = move |part: Decimal| SIDE * 10.0 * part.approximate() / f64::from(tenths);
    let tick = |tenth: u32| {
        let part = Decimal::from(tenth).part_of(Decimal::from(10u32));
        let (x, y) = (place(part), SIDE - place(part));
        view! {
            <path class="rule" d=format!("M{x} 0V{SIDE}M0 {y}H{SIDE}") />
            <text x=x y=SIDE + 16.0 text-anchor="middle">
                {percent(part)}
            </text>
            <text x="-6" y=y + 4.0 text-anchor="end">
                {percent(part)}
            </text>
        }
    };
    let ticks = (0..=tenths).step_by(if tenths > 6 { 2 } else { 1 }).map(tick).collect_view();
    let dots = votes.iter().map(|&(vote, contrast)| {
        let figure =
            |(name, figure): (String, Figure)| say!("library-figure", name, part = percent(figure.part));
        let about = format!("{}\n{}", vote.full_title(), contrast.named().map(figure).join("\n"));
        let class = if contrast.equal_shares.people > contrast.other.people { "more" } else { "fewer" };
        view! {
            <circle
                class=class
                r="4.5"
                cx=place(contrast.other.part)
                cy=SIDE - place(contrast.equal_shares.part)
            >
                <title>{about}</title>
            </circle>
        }
    });
    view! {
        <figure class="scatter">
            <svg viewBox="-62 -10 382 354" role="img" aria-label=say!("overview-chart")>
                {ticks}
                <path class="diagonal" d=format!("M0 {SIDE}L{SIDE} 0") />
                <text class="more" x="8" y="18">
                    {say!("overview-chart-more")}
                </text>
                <text class="fewer" x=SIDE - 6.0 y=SIDE - 10.0 text-anchor="end">
                    {say!("overview-chart-fewer")}
                </text>
                <text class="axis" x=SIDE / 2.0 y=SIDE + 36.0 text-anchor="middle">
                    {say!("source-official")}
                </text>
                <text class="axis" x=-SIDE / 2.0 y="-48" transform="rotate(-90)" text-anchor="middle">
                    {simulation::marked(OutcomeKind::Simulated, rules::name(Rule::default()))}
                </text>
                {dots.collect_view()}
            </svg>
            <figcaption class="aside">{say!("overview-chart")}</figcaption>
        </figure>
    }
    .into_any()
}
