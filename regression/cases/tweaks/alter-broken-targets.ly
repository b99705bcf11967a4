\version "2.26.0"
\header {
  texidoc = "alterBroken takes a tie, a note whose spanner is named, or a span event that stands
    alone. A bare note is refused."
}
\paper { line-width = 50 indent = 0 }
{
  \alterBroken thickness #'(1 5) c''2 % expect warning: not a spanner
  d''2-\alterBroken thickness #'(1 5) ~ \break
  d''2 \alterBroken color #(list yellow cyan) \staffHighlight "pink" e''2 \break
  f''2 \stopStaffHighlight \alterBroken Beam.color #(list red blue) g''8 a'' g'' f''
}
