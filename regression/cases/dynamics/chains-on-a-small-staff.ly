\version "2.24.0"
\header {
  texidoc = "On a small staff, hairpins meet each other, marks and span bars with their gaps, start
    or end in a circle, and a broken line of dynamics lets each find its own height."
}
\layout { ragged-right = ##t }
\new StaffGroup <<
  \new Staff \with { \magnifyStaff #5/7 } {
    c'2\< d'\> | e'2\< f' | g'4\! a\p\<\breakDynamicSpan f c''\f | d''4\p\< e'' f'' g'' | \break
    \override Hairpin.circled-tip = ##t a''2\> g''\< | f''2\> e''\! | c'4\cresc d' e'\dim f'\pp |
  }
  \new Staff \with { \override Hairpin.bound-padding = #2 } {
    \clef bass s1 | c1^\< | d2\! e^\> | f1^\< | g2\! s2 | s2 s\< | s4 s\! <c d>2\sfz |
  }
>>
