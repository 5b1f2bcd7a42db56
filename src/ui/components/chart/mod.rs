//! The charts, drawn by plotters as SVG. Each comes with its table and a file to save.

use crate::ui::prelude::*;
use explain::narration::page::chart::Chart;
use explain::narration::page::credit;
use formats::table::ExportTable;
use state::Origin;

mod bars;
mod colours;
mod counts;
mod dots;
mod drawing;
mod ratios;
mod svg;

const FILE_WIDTH: u32 = 720;

#[component]
pub fn Figure(chart: Chart, #[prop(optional)] figures: Option<ExportTable>) -> impl IntoView {
    let (element, shows_table) = (NodeRef::<html::Div>::new(), RwSignal::new(false));
    let store = use_store();
    let size = use_size(element, true);
    let width = Memo::new(move |_| size.get().map(|size| size.width as u32));
    let (title, about) = (chart.title.clone(), Some(chart.about.clone()).filter(|about| !about.is_empty()));
    let chart = StoredValue::new(chart);
    // Plotters escapes the text that it writes.
    let draw = move |width| colours::themed(svg::render(&chart.read_value(), width, None));
    let drawn = move || width.get().map(draw).unwrap_or_default();
    let save = move || {
        let chart = chart.read_value();
        let name = format!("{} {}", excerpt(&store.title(), 24), chart.title);
        let picture = svg::render(&chart, FILE_WIDTH, Some(&store.peek(credit_lines)));
        files::save(&ExportFormat::named(&name, ".svg"), picture.as_bytes());
    };
    view! {
        <figure>
            <figcaption>{title.clone()}</figcaption>
            {about.map(|about| view! { <p class="aside">{about}</p> })}
            <div class="chart" role="img" aria-label=title node_ref=element inner_html=drawn></div>
            <div class="actions">
                <Toggle label=say!("figure-table") is_on=shows_table />
                <Button class="quiet" label=say!("figure-save") on_press=save />
                {figures.map(|table| view! { <SaveTable table /> })}
            </div>
            <Show when=move || shows_table.get()>
                <DataTable label=chart.read_value().title.clone() table=chart.read_value().table.clone() />
            </Show>
        </figure>
    }
}

/// Saves plain numbers for a spreadsheet.
#[component]
pub fn SaveTable(table: ExportTable) -> impl IntoView {
    let store = use_store();
    let on_press = move || {
        let name = format!("{} {}", excerpt(&store.title(), 24), table.name);
        files::save(&ExportFormat::named(&name, ".csv"), &table.to_csv());
    };
    view! { <Button class="quiet" label=say!("figure-csv") on_press /> }
}

fn credit_lines(session: &Session) -> Vec<String> {
    let (Some(provenance), document) = (session.provenance(), &session.document) else { return Vec::new() };
    let file = if let Origin::Url(address) = &document.origin { address } else { &document.file_name };
    credit::lines(provenance, session.draft(), &Store::title_of(session), file)
}
