\version "2.24.0"
\header {
  texidoc = "The log shows what a Scheme engraver finds linked to lyrics, figures, chord grids and
    an ambitus."
}
\include "links.ily"
\include "../lyrics/extenders-and-hyphens-at-breaks.ly"
\include "../figured-bass/extenders-with-gaps.ly"
\include "../chord-grids/unequal-shares.ly"
\include "../ambitus/close-accidentals.ly"
