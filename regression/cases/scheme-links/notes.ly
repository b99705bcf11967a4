\version "2.24.0"
\header {
  texidoc = "The log shows what a Scheme engraver finds linked to notes, slurs, ties, tuplets and
    accidentals."
}
\include "links.ily"
\include "../accidentals/cluster-and-suggestion.ly"
\include "../slurs/named.ly"
\include "../tuplets/full-length-in-a-row.ly"
\include "../parentheses/chords-and-heights.ly"
\include "../tremolos/repeat-halves.ly"
