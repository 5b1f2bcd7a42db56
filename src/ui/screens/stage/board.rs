//! The board: a row for each project, and the canvas behind their words.

use super::accounts::AccountPointer;
use super::canvas;
use super::context::{StageContext, use_stage};
use super::row::Rows;
use crate::browser::size::Size;
use crate::ui::prelude::*;
use explain::animation::{self, BoardLayout, Frame};
use explain::narration::rules::page::status_heading;

/// A city's board is drawn a frame after its words, so that neither holds the page up.
const MANY_VOTERS: u32 = 10_000;
/// In pixels, as in the style sheet.
const LOWEST_UPRIGHT_WINDOW: i32 = 420;
pub const FRAMES_TO_DRAW: u8 = 2;

#[component]
pub fn Board() -> impl IntoView {
    let (stage, element) = (use_stage(), NodeRef::<html::Div>::new());
    let (voters, has_long_names) =
        stage.narrate(|narrator| (narrator.count.voters, narrator.names.has_long()));
    let size = use_size(element, voters < MANY_VOTERS);
    let lay_out = move |Size { width, height, em }| {
        let is_sideways = gloo::utils::document_element().client_height() < LOWEST_UPRIGHT_WINDOW;
        let arrange = if is_sideways { BoardLayout::sideways } else { BoardLayout::new };
        stage.narrate(|narrator| arrange(narrator, width, height, em))
    };
    let layout = Memo::new(move |_| size.get().map(lay_out).unwrap_or_default());
    let least_height =
        Memo::new(move |_| size.get().map_or(0.0, |size| lay_out(Size { height: 0.0, ..size }).height));
    let frame =
        Memo::new(move |_| size.get().map(|_| current_frame(stage, &layout.read())).unwrap_or_default());
    let is_narrow = move || layout.read().is_narrow;
    let style = move || css_variables(&layout.read(), least_height.get());
    view! {
        <div
            class="board"
            class:long-names=has_long_names
            class:narrow=is_narrow
            class:low=move || layout.read().is_low
            node_ref=element
            style=style
        >
            <Headings frame />
            <Rows frame />
            <Shapes layout frame />
            <AccountPointer layout />
        </div>
    }
}

fn current_frame(context: StageContext, layout: &BoardLayout) -> Frame {
    context.draw(|stage| {
        let (moment, followed) = (context.moment.get(), context.followed_project());
        let mut frame = animation::frame(stage, layout, moment, context.focus(), followed);
        let group = context.group.map(|group| group.get());
        if let Some(members) = group.filter(|members| members.iter().any(|&voters| voters > 0)) {
            animation::highlight_group(stage, &mut frame.shapes, layout, &members);
        }
        frame
    })
}

/// The style sheet lines the words up with the canvas by these.
fn css_variables(layout: &BoardLayout, least_height: f64) -> String {
    let BoardLayout { height, rows_top, row_height, plot, .. } = *layout;
    let (left, top, across, down, bleed) = (plot.x, plot.y, plot.width, plot.height, canvas::BLEED);
    format!(
        "--least-height:{least_height}px;--height:{height}px;--rows-top:{rows_top}px;--row:{row_height}px;\
         --bleed:{bleed}px;--plot-left:{left}px;--plot-top:{top}px;\
         --plot-width:{across}px;--plot-height:{down}px"
    )
}

#[component]
fn Headings(frame: Memo<Frame>) -> impl IntoView {
    let stage = use_stage();
    let projects = stage.narrate(|narrator| narrator.count.projects.len());
    let is_partial = Memo::new(move |_| stage.narrate(|narrator| frame.read().is_partial(narrator)));
    let partial = move || is_partial.get().then(|| say!("rows-partial", count = projects));
    let band =
        Memo::new(move |_| stage.narrate(|narrator| animation::band_heading(narrator, stage.moment.get())));
    let scene = Memo::new(move |_| stage.moment.get().scene);
    let status = move || stage.narrate(|narrator| status_heading(narrator, scene.get()));
    view! {
        <div class="headings" aria-hidden="true">
            <span class="label">{say!("project-heading", of = stage.of())} {partial}</span>
            <span class="band">{band}</span>
            <span class="status">{status}</span>
        </div>
    }
}

#[component]
fn Shapes(layout: Memo<BoardLayout>, frame: Memo<Frame>) -> impl IntoView {
    let element = NodeRef::<html::Canvas>::new();
    Effect::new(move || {
        let Some(element) = element.get() else { return };
        if let Err(error) = canvas::draw(&element, &layout.read(), &frame.read().shapes) {
            web_sys::console::error_1(&error);
        }
    });
    view! { <canvas node_ref=element aria-hidden="true"></canvas> }
}
