\version "2.24.0"
\header { texidoc = "A new context stands wherever a voice may; its notes are small." }
\layout {
  \context { \Voice \name Echo \alias Voice fontSize = -4 }
  \inherit-acceptability Echo Voice
}
\new Staff { c''2 \new Echo { c''2 } }
