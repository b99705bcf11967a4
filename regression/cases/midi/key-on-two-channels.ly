\version "2.24.0"
\header { texidoc = "Voices on channels of their own each have their own pedal." }
\score {
  \new Staff <<
    \new Voice = "a" { c'1\sustainOn d'2 c'\sustainOff }
    \new Voice = "b" { s4 e'2 fis'4 s4 g'2\sustainOn }
    \new Voice = "c" { s2 b2 a1 }
  >>
  \midi { \context { \Score midiChannelMapping = #'voice } }
}
