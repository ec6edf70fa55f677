use crate::browser::focus;
use gasdai_ui::use_lang;
use gloo::events::EventListener;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::pin::Pin;
use std::rc::Rc;
use wasm_split_helpers::SplitLoaderError;

/// What a function marked `#[wasm_split]` gives, once its wasm has been downloaded.
pub type Part = Result<ViewFn, SplitLoaderError>;

/// Such a function with its arguments. It is boxed, so that the download has one copy of [`Lazy`].
pub struct Loader(Rc<dyn Fn() -> Pin<Box<dyn Future<Output = Part>>>>);

impl<Load: Fn() -> Loading + 'static, Loading: Future<Output = Part> + 'static> From<Load> for Loader {
    fn from(load: Load) -> Self {
        Self(Rc::new(move || Box::pin(load())))
    }
}

#[derive(Clone)]
enum Progress {
    Loading,
    Failed,
    Loaded(ViewFn),
}

/// A view whose code is in a part of the wasm that may not have arrived.
#[component]
pub fn Lazy(
    #[prop(into)] load: Loader,
    /// For a view beside another of the same part, which speaks for both.
    #[prop(optional)]
    quiet: bool,
) -> impl IntoView {
    let progress = RwSignal::new(Progress::Loading);
    let attempt = move || {
        let loading = load.0();
        spawn_local(async move {
            let outcome = loading.await.map_or(Progress::Failed, Progress::Loaded);
            if document().active_element().is_some_and(|element| element.id() == "loading") {
                request_animation_frame(|| focus("title"));
            }
            progress.try_set(outcome);
        });
    };
    attempt();
    let retry = move |_: &_| {
        if matches!(progress.get_untracked(), Progress::Failed) {
            attempt();
        }
    };
    StoredValue::new_local(EventListener::new(&window(), "online", retry));
    move || match progress.get() {
        Progress::Loaded(view) => untrack(|| view.run()),
        _ if quiet => ().into_any(),
        waiting => view! { <Waiting has_failed=matches!(waiting, Progress::Failed) /> }.into_any(),
    }
}

#[component]
fn Waiting(has_failed: bool) -> impl IntoView {
    let lang = use_lang();
    let (class, text) = match has_failed {
        false => ("waiting hint", lang.pick("読み込み中…", "Loading…")),
        true => (
            "waiting refusal",
            lang.pick(
                "続きを読み込めませんでした。通信を確かめて、再読み込みしてください。入力した内容は残ります。",
                "The rest could not be loaded. Check the connection and reload. What you entered is kept.",
            ),
        ),
    };
    view! { <p id="loading" class=class role="status" tabindex="-1"><span>{text}</span></p> }
}
