\version "2.24.0"
\header { texidoc = "Under articulate, the grace notes of one voice take no time from another." }
\include "articulate.ly"
\score {
  \articulate << \new Staff { c''2 d''2 } \new Staff { \grace e'8 f'2 \grace g'8 a'2 } >>
  \midi { }
}
