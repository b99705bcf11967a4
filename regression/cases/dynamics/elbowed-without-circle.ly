\version "2.24.0"
\header {
  texidoc = "A flared or level hairpin has no circle at its tip, and keeps its whole length."
}
{
  \override Hairpin.circled-tip = ##t
  \override Hairpin.stencil = #flared-hairpin
  c''2\< d'' e''\! r
  e''2\> d'' c''\! r
  \override Hairpin.stencil = #constante-hairpin
  c''2\< d'' e''\! r
}
