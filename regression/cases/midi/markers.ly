\version "2.24.0"
\header { texidoc = "The title names the first track, and marks become markers." }
\score {
  { \sectionLabel "Intro" c'1 \mark \default d'1 \mark \default e'1 }
  \header { title = \markup \bold "Three bars" }
  \midi { }
}
