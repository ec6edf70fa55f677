//! A keystroke paints its answer first. The results further down the page follow as soon as that is on screen.

use gasdai_state::AllFields;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;

/// Fires after the frame that shows a change to any field.
#[derive(Clone, Copy)]
struct Painted(Trigger);

pub fn provide_painted(all: AllFields) -> Trigger {
    let painted = Trigger::new();
    Effect::new(move || {
        all.track();
        // A frame's callback comes before its paint, and a timer that is set there comes after.
        request_animation_frame(move || drop(Timeout::new(0, move || painted.notify()).forget()));
    });
    provide_context(Painted(painted));
    painted
}

/// `live`, a frame late. It must derive from fields alone, and is not computed sooner unless something else reads it.
/// A control that is shown by both a field and a result needs the live one, or it may vanish for that frame.
pub fn after_paint<T: Clone + PartialEq + Send + Sync + 'static>(live: Memo<T>) -> Memo<T> {
    let Painted(painted) = use_context().expect("the frame provides the trigger");
    Memo::new(move |_| {
        painted.track();
        live.get_untracked()
    })
}
