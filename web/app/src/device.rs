//! The usage history that is kept on this device.

use gasdai_state::grid::{self, Grid};
use gasdai_state::{Key, saved};
use gasdai_ui::Form;
use leptos::prelude::*;
use web_sys::Storage;

#[derive(Clone, Copy, PartialEq)]
pub enum Trouble {
    Blocked,
    /// Damaged, or from a later release. It is left alone until the visitor replaces or erases it.
    Unreadable,
}

#[derive(Clone, Copy)]
pub struct Device {
    /// As the text of the history field.
    saved: RwSignal<String>,
    pub trouble: RwSignal<Option<Trouble>>,
}

fn storage() -> Result<Storage, Trouble> {
    window().local_storage().ok().flatten().ok_or(Trouble::Blocked)
}

impl Device {
    pub fn open() -> Self {
        let device = Self { saved: RwSignal::new(String::new()), trouble: RwSignal::new(None) };
        device.refresh();
        provide_context(device);
        device
    }

    pub fn get() -> Self {
        use_context().unwrap_or_else(Self::open)
    }

    /// Another tab may have changed it.
    fn refresh(self) {
        let stored = storage().and_then(|storage| storage.get_item(saved::STORAGE_KEY).map_err(|_| Trouble::Blocked));
        let history = stored
            .and_then(|json| json.map_or(Ok(Grid::new()), |json| saved::read(&json).map_err(|_| Trouble::Unreadable)));
        self.trouble.set(history.as_ref().err().copied());
        self.saved.set(grid::write(&history.unwrap_or_default()));
    }

    pub fn saved(self) -> String {
        self.saved.get()
    }

    /// Changes the history on the page. It is saved unless that would overwrite another one, as after opening a link.
    pub fn edit(self, form: Form, history: &Grid) {
        self.refresh();
        let saved = self.saved.get_untracked();
        let is_own = (saved.is_empty() || saved == form.peek(Key::Rows)) && self.trouble.get_untracked().is_none();
        form.set(Key::Rows, &grid::write(history));
        if is_own {
            self.save(form);
        }
    }

    /// Saves the history on the page. Saving an empty one erases.
    pub fn save(self, form: Form) {
        let history = grid::read(&form.peek(Key::Rows));
        let write = |storage: Storage| match history.is_empty() {
            true => storage.remove_item(saved::STORAGE_KEY),
            false => storage.set_item(saved::STORAGE_KEY, &saved::write(&history)),
        };
        match storage().and_then(|storage| write(storage).map_err(|_| Trouble::Blocked)) {
            Ok(()) => self.refresh(),
            Err(trouble) => self.trouble.set(Some(trouble)),
        }
    }

    pub fn erase(self, form: Form) {
        form.set(Key::Rows, "");
        self.save(form);
    }
}
