\version "2.24.0"
\header { texidoc = "A bar line keeps high notes off only where a span bar goes on above it." }
\layout { \context { \Score \override SpacingSpanner.packed-spacing = ##t } }
\new StaffGroup <<
  \new Staff { c''2. c''''4 | cis''''1 | cis''''1 }
  \new Staff { c''1 | c''1 | c''1 }
>>
