\version "2.24.0"
\header {
  texidoc = "Neighbours keep far enough apart for their ledger lines, counted from the outermost
    and widest heads of their chords."
}
\layout { \context { \Score \override SpacingSpanner.packed-spacing = ##t } }
{
  \override Staff.LedgerLineSpanner.minimum-length-fraction = #0.6
  \override Staff.LedgerLineSpanner.length-fraction = #0.9
  <a b>4 <g a> <\tweak font-size #-4 g c'> a <c''' d'''> <b'' c'''> c'''2
}
