\version "2.24.0"
\header {
  texidoc = "The log shows what a Scheme engraver finds linked to drums, footnotes, duration lines
    and combined parts."
}
\include "links.ily"
\include "../drums/signs-on-chords.ly"
\include "../footnotes/on-named-grobs.ly"
\include "../duration-lines/chord.ly"
\include "../part-combine/own-texts.ly"
\include "../control-points/slur.ly"
