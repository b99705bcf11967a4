\version "2.26.0"
\header {
  texidoc = "A tuplet that opens the music with a grace note has it in its own voice, so a slur
can join them; a voice that is made within a tuplet takes its bracket."
}
\new Staff { \tuplet 3/2 { \grace d''8( c''4) d'' e'' } \tuplet 3/2 { \grace d''8 c''4 d'' e'' } }
\new Staff { \tuplet 3/2 { \new Voice { c''4 d'' e'' } } \tuplet 3/2 { c''4 d'' e'' } }
