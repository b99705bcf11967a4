\version "2.24.0"
\header { texidoc = "The wave covers the chord, to the left of its accidentals." }
{ <d' f' a'>2\arpeggio <cis' g' bes' e''>\arpeggio }
