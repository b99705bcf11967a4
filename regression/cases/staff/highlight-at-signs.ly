\version "2.24.0"
\header {
  texidoc = "A highlight runs from bar line to bar line, over the signs between them. Within a bar
    it keeps clear of a clef. A Y-offset lifts it."
}
{
  c''1 \key d \major \staffHighlight "pink" d''1
  \stopStaffHighlight \time 2/4 \clef alto d'4 \clef treble \staffHighlight "lightgreen" s4
  e''4 s4 \stopStaffHighlight \clef bass d2
  \override Staff.StaffHighlight.Y-offset = #2
  \staffHighlight "yellow" e2
}
