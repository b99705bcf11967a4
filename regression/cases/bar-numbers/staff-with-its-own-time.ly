\version "2.26.0"
\header { texidoc = "A staff that enters within a bar with its own timing numbers its first bar." }
\layout {
  \enablePerStaffTiming
  \context {
    \Staff
    \consists Bar_number_engraver
    barNumberVisibility = #all-bar-numbers-visible
    \override BarNumber.break-visibility = #all-visible
  }
}
\new Staff { g'2 << { a'2 b'2 c'' } \new Staff { e'2 f' d' } >> }
