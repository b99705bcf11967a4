\version "2.24.0"
\header {
  texidoc = "With inspect-quants, the account charges a slur for slanting against its notes, for
    its ends and for passing its notes unevenly."
}
\paper { ragged-right = ##f }
{
  \override Slur.inspect-quants = #'(4 . 2) c''2( e'') \break
  \stemUp \slurUp \override Slur.inspect-quants = #'(0 . 0) e'4( g' a' e') \break
  \stemDown \slurDown \override Slur.inspect-quants = #'(0 . 0) e''4( d'' c'' f'')
}
