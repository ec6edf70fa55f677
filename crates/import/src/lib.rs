//! Gas usage as people keep it and type it.
