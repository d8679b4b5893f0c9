//! A box for typed mathematics, and the messages for what is refused.

use yew::prelude::*;

use super::typed_text;
use crate::error::Error;

pub fn alert(message: &str) -> Html {
    html! { <p class="alert" role="alert">{ message }</p> }
}

/// The message, and the place that it points at. `rest` follows inside the same alert.
pub fn error_alert(error: &Error, rest: Html) -> Html {
    let place = error.place().map(|place| {
        let line = if place.line > 1 { format!("line {}, ", place.line) } else { String::new() };
        let (fault, after) = place.after.split_at(place.after.ceil_char_boundary(1));
        html! {
            <>
                { format!(" At {line}character {}: ", place.column) }
                <code>{ &place.before }<mark>{ if fault.is_empty() { "\u{a0}" } else { fault } }</mark>{ after }</code>
            </>
        }
    });
    html! { <div class="alert" role="alert"><p>{ error.message() }{ place }</p>{ rest }</div> }
}

#[derive(PartialEq, Properties)]
pub struct EntryProps {
    pub label: AttrValue,
    pub class: &'static str,
    /// What the box shows when nothing is being typed.
    pub value: AttrValue,
    /// Applies the text, or says why not.
    pub apply: Callback<String, Result<(), Error>>,
}

/// Applies its text on Enter or on leaving. Refused text stays, to be mended; Escape drops it.
#[component]
pub fn Entry(EntryProps { label, class, value, apply }: &EntryProps) -> Html {
    let (draft, error) = (use_state(|| None::<String>), use_state(|| None::<Error>));
    let (set_draft, set_error) = (draft.setter(), error.setter());
    let clear = Callback::from(move |()| {
        set_draft.set(None);
        set_error.set(None);
    });
    use_effect_with(value.clone(), {
        let (clear, is_edited) = (clear.clone(), draft.is_some());
        move |_| {
            if is_edited {
                clear.emit(());
            }
        }
    });
    let oninput = draft.setter().to_callback().reform(|event: InputEvent| Some(typed_text(&event)));
    let onchange = {
        let (apply, clear, error) = (apply.clone(), clear.clone(), error.setter());
        move |event: Event| {
            apply.emit(typed_text(&event)).map_or_else(|cause| error.set(Some(cause)), |()| clear.emit(()))
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            clear.emit(());
        }
    };
    html! {
        <>
            <span class={classes!("entry", *class)}>
                <input type="text" aria-label={label} aria-invalid={error.is_some().to_string()}
                    autocomplete="off" autocapitalize="off" spellcheck="false"
                    value={draft.as_ref().map_or_else(|| value.clone(), |draft| draft.clone().into())}
                    {oninput} {onchange} {onkeydown} />
            </span>
            if let Some(error) = &*error {
                { error_alert(error, Html::default()) }
            }
        </>
    }
}
