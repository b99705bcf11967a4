\version "2.24.0"
\header {
  texidoc = "On a rhythmic staff, notes keep the usual room after the time signature and the bar
    lines."
}
\new RhythmicStaff \with { \override BarLine.space-alist.next-note = #'(fixed-space . 3) }
{ c2 c4 c \time 3/4 c2. c4 c c }
