\version "2.24.0"
\header {
  texidoc = "A stanza number keeps its padding from the syllable, on the left or the right."
}
{ g'2 a' b'1 }
\addlyrics { \override StanzaNumber.padding = 2.5 \set stanza = "1." Rise and shine }
\addlyrics {
  Sit and \override StanzaNumber.direction = #RIGHT \override StanzaNumber.padding = 0.4
  \set stanza = "2." rest
}
