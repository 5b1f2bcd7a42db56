//! Takes in boxes, replies and codes from a paste, a file or the camera, and says what came of it.

use std::collections::{BTreeMap, BTreeSet};

use super::opening::{Arrivals, read_text};
use super::viewfinder::viewfinder;
use super::{Book, use_book};
use crate::ui::prelude::*;
use crate::ui::screens::poll::SecretLine;
use polling::station::part_of;
use polling::{BallotKey, Intake, PollBook};
use protocol::ScanQrCodes;

/// A code that is held up to the camera needs no more pixels, and more take longer to search.
const LONGEST_SIDE: u32 = 1280;
const MOST_FAULTS_SHOWN: usize = 50;

fn take(book: Book, text: &str) -> Intake {
    book.change(|book| book.take_text(text))
        .unwrap_or_else(|cause| Intake { faults: vec![cause], ..Intake::default() })
}

/// With `choose`, the label of a button for files. With `takes_codes` there is a line for codes, and not a box for mail.
#[component]
pub fn Inbox(
    #[prop(optional)] choose: Option<String>,
    #[prop(optional)] takes_codes: bool,
    #[prop(optional)] takes_mail: bool,
) -> impl IntoView {
    let (book, report, arrivals) = (use_book(), RwSignal::new(None::<Intake>), expect_context::<Arrivals>());
    let add_to_report = move |intake| report.update(|report| report.get_or_insert_default().extend(intake));
    Effect::new(move |_| {
        let texts = Some(arrivals.texts.get()).filter(|texts| !texts.is_empty())?;
        arrivals.texts.set(Vec::new());
        for (name, text) in texts {
            let mut intake = take(book, &text);
            intake.faults = Vec::from_iter(
                intake
                    .faults
                    .into_iter()
                    .map(|cause| message!("intake-file", name = excerpt(&name, 80), cause)),
            );
            add_to_report(intake);
        }
        Some(())
    });
    let on_choose = move |files: Vec<web_sys::File>| {
        report.set(None);
        spawn_local(async move {
            for file in files {
                let (name, text) = (file.name(), read_text(file).await.unwrap_or_default());
                arrivals.texts.try_update(|texts| texts.push((name, text)));
            }
        })
    };
    let line = TypedLine::default();
    // What is pasted is read at once, and never stands on the screen.
    on_window(ev::paste, move |event| {
        let text = pasted_text(&event);
        let is_for_a_line = is_within(&event, "input") && !(takes_codes && text.trim().contains('\n'));
        if !text.trim().is_empty() && !is_for_a_line {
            event.prevent_default();
            line.reset();
            report.set(Some(take(book, &text)));
        }
    });
    let type_code = move |typed: &str| {
        let taken = book.change(|book| book.take_typed_codes(typed));
        report.set(taken.clone().ok());
        taken.map(drop)
    };
    let (mail, seen, parts) = (
        RwSignal::new(String::new()),
        StoredValue::new(BTreeSet::new()),
        RwSignal::new(BTreeMap::<String, (BTreeSet<usize>, usize)>::new()),
    );
    let read_mail = move || {
        report.set(Some(take(book, &mail.get_untracked())));
        mail.set(String::new());
    };
    // A code stays in view for many looks, and is offered only once.
    let on_codes = move |codes: Vec<String>| {
        for code in codes {
            let is_new = match part_of(&code) {
                Some((name, part, count)) => {
                    parts.write().entry(name.to_owned()).or_insert((BTreeSet::new(), count)).0.insert(part)
                }
                None => seen.write_value().insert(code.clone()),
            };
            if !is_new {
                continue;
            }
            add_to_report(take(book, &code));
        }
    };
    let progress = move || {
        let line = |(read, count): &(BTreeSet<usize>, usize)| match read.len() == *count {
            true => view! { <p class="came">{say!("box-whole")}</p> },
            false => view! { <p class="caution">{say!("box-partly", read = read.len(), parts = *count)}</p> },
        };
        parts.read().values().map(line).collect_view()
    };
    view! {
        {takes_codes
            .then(|| {
                view! {
                    <SecretLine
                        label=say!("phones-codes")
                        verb=say!("phones-add")
                        is_masked=true
                        line
                        on_submit=type_code
                    />
                }
            })}
        {takes_mail
            .then(|| {
                view! {
                    <label class="field">
                        <span>{say!("home-paste")}</span>
                        <textarea
                            class="masked"
                            prop:value=mail
                            on:input=move |event| mail.set(event_target_value(&event))
                        ></textarea>
                    </label>
                    <Show when=move || !mail.read().is_empty()>
                        <div>
                            <Button class="primary" label=say!("home-read") on_press=read_mail />
                        </div>
                    </Show>
                }
            })}
        <div class="prose intake" role="status">
            {progress}
            {move || {
                report
                    .get()
                    .map(|intake| {
                        view! {
                            <Report
                                intake
                                can_undo=takes_codes
                                on_undo=Callback::new(move |()| report.set(None))
                            />
                        }
                    })
            }}
        </div>
        {choose
            .map(|label| {
                view! {
                    <div>
                        <FileButton label multiple=true on_choose />
                    </div>
                }
            })}
        {viewfinder(LONGEST_SIDE, ScanQrCodes, on_codes)}
    }
}

#[component]
fn Report(intake: Intake, can_undo: bool, on_undo: Callback<()>) -> impl IntoView {
    let (book, Intake { new, known, faults }) = (use_book(), intake);
    let undo = move |key: BallotKey| {
        let on_press = move || {
            book.change(|book: &mut PollBook| book.take_back(&key)).into_iter().for_each(|()| on_undo.run(()))
        };
        view! { <Button class="quiet" label=say!("phones-take-back") on_press /> }
    };
    let told = [
        (!new.is_empty()).then(|| say!("intake-new", count = new.len())),
        (known > 0).then(|| say!("intake-known", count = known)),
    ];
    let mut items = Vec::from_iter(faults.iter().take(MOST_FAULTS_SHOWN).map(ToString::to_string));
    let tickets = BTreeSet::from_iter(new.iter().map(|key| key.ticket));
    book.peek(|book| {
        items.extend(tickets.into_iter().filter_map(|ticket| super::tickets::why_uncounted(book, ticket)))
    });
    items.extend(
        (faults.len() > MOST_FAULTS_SHOWN)
            .then(|| say!("intake-more", count = faults.len() - MOST_FAULTS_SHOWN)),
    );
    view! {
        <p class="came">
            {joined(told.into_iter().flatten(), " ")}
            {new.first().filter(|_| can_undo && new.len() == 1).cloned().map(undo)}
        </p>
        <Paragraphs class="went" texts=items />
    }
}
