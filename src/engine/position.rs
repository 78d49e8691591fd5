//! Places in a sequence. Each kind has a type of its own, so that one can't be taken for another.

/// Declares a type for a place in one kind of sequence. Adding or taking away a `usize` moves along it.
macro_rules! position {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(usize);

        // No kind of position needs every method.
        #[allow(dead_code)]
        impl $name {
            /// The place with none before it.
            pub const FIRST: Self = Self(0);

            /// The place with `index` others before it.
            pub const fn at(index: usize) -> Self {
                Self(index)
            }

            /// The place that people call `number`, counting from 1.
            pub fn numbered(number: usize) -> Option<Self> {
                number.checked_sub(1).map(Self)
            }

            /// How many places come before this one.
            pub fn index(self) -> usize {
                self.0
            }

            /// The number that people see, counting from 1.
            pub fn number(self) -> usize {
                self.0 + 1
            }

            /// How many places this one is past `earlier`; 0 if it is not past it.
            pub fn since(self, earlier: Self) -> usize {
                self.0.saturating_sub(earlier.0)
            }

            /// Every place in `range`, in order.
            pub fn each(
                range: std::ops::Range<Self>,
            ) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                (range.start.0..range.end.0).map(Self)
            }
        }

        impl std::ops::Add<usize> for $name {
            type Output = Self;

            fn add(self, places: usize) -> Self {
                Self(self.0.saturating_add(places))
            }
        }

        /// Stops at the first place.
        impl std::ops::Sub<usize> for $name {
            type Output = Self;

            fn sub(self, places: usize) -> Self {
                Self(self.0.saturating_sub(places))
            }
        }
    };
}
pub(crate) use position;

position! {
    /// A step of one problem's trace. A lesson numbers its own steps, which may show only part of a trace.
    TraceStep
}

position! {
    /// An event of one row reduction.
    EventIndex
}
