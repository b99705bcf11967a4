\version "2.24.0"
\header { texidoc = "With inspect-quants, a slur takes the nearest ends and shows their cost. An annotation stands outside the slur." }
\paper { ragged-right = ##f }
{
  \once \override Slur.inspect-quants = #'(-5 . -4) c'4( e' g' f')
  \once \override Slur.annotation = "above" c''( e'' a'' f'')
}
