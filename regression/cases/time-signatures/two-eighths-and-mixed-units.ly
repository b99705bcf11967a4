\version "2.26.0"
\header {
  texidoc = "A bar of 2/8 is beamed whole. A bar of unlike fractions counts its beats in the
    shortest of their units."
}
{
  \time 2/8 c''8 d'' e''16 f'' g'' a''
  \time #'((1 . 4) (6 . 16) (2 . 8))
  \contextPropertyCheck Timing.beatBase #1/16
  c''8 d'' e''16 f'' g'' e'' f'' g'' a''8 g''
}
