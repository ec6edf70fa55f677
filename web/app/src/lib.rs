//! The gasdai web app. `pages` has a component for each route, built from `components` and those of `gasdai-ui`.
//!
//! Each program in `bin` takes what it needs from here, and the linker drops the rest.

mod address;
mod after_paint;
mod browser;
mod components;
mod device;
mod frame;
pub mod pages;
mod remembered;

pub use components::{Card, Footer, Heading, Lazy, Masthead, Part, PlanDetails, Ranking, RouteLink, SlipGuide};
pub use device::Device;
pub use frame::Frame;
