\version "2.24.0"
\header {
  texidoc = "The account of a slur names what it comes near: an inner slur, a cautionary
    accidental or the tip of a tie."
}
\paper { debug-slur-scoring = ##t ragged-right = ##f }
{
  c''4\(( d'' e'') c''\) c''4\( e''( f'' a'')\) \break
  c''4( aes''? gis''? c'') g'( ces'? cis'?) r \break
  \override Slur.details.slur-tie-extrema-min-distance = #1.2
  \override Slur.details.slur-tie-extrema-min-distance-penalty = #0.3
  e''4~( e'' d'' c'') c''( d'' e''~ e'')
}
