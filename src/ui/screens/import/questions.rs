//! What a file leaves open.

use super::PasteBox;
use super::field::Field;
use super::form::{set_pair, use_form};
use crate::ui::prelude::*;
use formats::import::Layout;
use formats::{DecimalMark, Hints, Question, Refusal, Reply, UNKNOWN, read_typed_number, to_typed};
use state::Upload;

#[component]
pub fn Questions() -> impl IntoView {
    let form = use_form();
    let refusal = form.found(|preview| preview.refusal.clone());
    let lacks_ballots = form.found(|preview| preview.layout == Some(Layout::Projects));
    let (repeats, keeps_last) =
        (form.found(|preview| preview.repeats), form.given(|upload| upload.hints.keep_last));
    let has_replies = form.given(|upload| {
        let mut hints = upload.hints.clone();
        forget_replies(&mut hints);
        hints != upload.hints
    });
    let ask_about_repeats = move || {
        let count = Some(repeats.get()).filter(|&count| count > 0)?;
        let on_change = move |keeps| form.hint(|hints| hints.keep_last = keeps);
        Some(view! {
            <QuestionCard question=say!("preview-repeats", count)>
                <Checkbox label=say!("preview-keep-last") is_on=keeps_last on_change />
            </QuestionCard>
        })
    };
    let ask_again = move || form.hint(forget_replies);
    let on_choose = move |files| form.store.open_files(files);
    view! {
        {move || refusal.get().map(|refusal| view! { <MultipleChoice refusal /> })}
        <Show when=move || lacks_ballots.get()>
            <QuestionCard question=say!("preview-no-ballots")>
                <FileButton id="import-ballots" label=say!("preview-add-ballots") on_choose />
                <PasteBox label=say!("preview-paste-ballots") />
            </QuestionCard>
        </Show>
        <AnswerPoints />
        {ask_about_repeats}
        <p hidden=move || !has_replies.get()>
            <Button class="quiet" label=say!("preview-ask-again") on_press=ask_again />
        </p>
    }
}

fn forget_replies(hints: &mut Hints) {
    (hints.header, hints.columns, hints.rows, hints.only) = Default::default();
    (hints.assume, hints.ignore, hints.separator, hints.ballots) = Default::default();
}

#[component]
fn QuestionCard(question: String, children: Children) -> impl IntoView {
    view! {
        <section class="question">
            <p>{question}</p>
            <div class="actions">{children()}</div>
        </section>
    }
}

/// A button for each hint that would settle the refusal, if it is of that sort.
#[component]
fn MultipleChoice(refusal: Refusal) -> impl IntoView {
    let form = use_form();
    let is_offered = |kind: &&BallotKind| match &*refusal.message.id {
        "numbers-ambiguous" => **kind != BallotKind::Approval,
        "order-ambiguous" => **kind != BallotKind::Score,
        "amounts-ambiguous" | "codes-ambiguous" => **kind != BallotKind::Ranked,
        _ => true,
    };
    let buttons = match refusal.question? {
        Question::Ballots => Vec::from_iter(BallotKind::ALL.iter().filter(is_offered).map(|&kind| {
            reply(say!("answer-kind", kind = kind.keyword()), move |hints| hints.ballots = Some(kind))
        })),
        Question::Decimal => Vec::from_iter(DecimalMark::ALL.iter().map(|&mark| {
            reply(say!("answer-decimal", mark = mark.keyword()), move |hints| hints.decimal = Some(mark))
        })),
        Question::Sheet => Vec::from_iter(
            form.preview
                .read_untracked()
                .sheets
                .iter()
                .cloned()
                .map(|sheet| reply(excerpt(&sheet, 40), move |hints| hints.sheet = Some(sheet.clone()))),
        ),
        Question::Columns | Question::Rows | Question::Separator | Question::Reading | Question::Names => {
            Vec::from_iter(refusal.replies.iter().cloned().map(|Reply { label, flags }| {
                reply(label.to_string(), move |hints| {
                    flags.iter().for_each(|(name, value)| _ = hints.set(name, value))
                })
            }))
        }
        Question::Ignore => vec![reply(say!("answer-ignore"), |hints| hints.ignore.push(UNKNOWN.to_owned()))],
        // These have fields of their own.
        Question::Budget | Question::Encoding | Question::Vote | Question::Answers | Question::Costs => {
            return None;
        }
        // Only several files raise it, and they have no preview.
        Question::Join => return None,
    };
    Some(view! { <QuestionCard question=refusal.cause()>{buttons}</QuestionCard> })
}

/// The second half of a double click would answer the next question, so it is ignored.
fn reply(label: String, apply: impl Fn(&mut Hints) + 'static) -> AnyView {
    let form = use_form();
    view! { <Button class="primary" label is_destructive=true on_press=move || form.hint(&apply) /> }
        .into_any()
}

/// The points for each word that voters answered with.
#[component]
fn AnswerPoints() -> impl IntoView {
    let form = use_form();
    let words = form.found(|preview| Vec::from_iter(preview.answers.iter().map(|(word, _)| word.clone())));
    let row = move |word: String| {
        let (shown, own) = (excerpt(&word, 60), word.clone());
        let value = form.found(move |preview| {
            let points =
                preview.answers.iter().find(|(found, _)| *found == own).and_then(|(_, points)| *points);
            points.map(to_typed).unwrap_or_default()
        });
        let apply = move |upload: &mut Upload, text: &str| {
            unless_blank(text, read_typed_number)
                .map(|points| set_pair(&mut upload.hints.answers, &word, points))
        };
        let label = say!("preview-points-for", word = &shown);
        view! {
            <tr>
                <th scope="row">{shown}</th>
                <td>
                    <Field label is_number=true value apply />
                </td>
            </tr>
        }
    };
    view! {
        <section class="question" hidden=move || words.read().is_empty()>
            <p>{say!("preview-answers")}</p>
            <table class="answers">
                <tbody>
                    <For each=move || words.get() key=String::clone children=row />
                </tbody>
            </table>
        </section>
    }
}
