\version "2.24.0"
\header {
  texidoc = "\\markupMap changes the texts of the kind of music that its path names, or of all
    kinds."
}
music = << \new Voice = "v" { \tempo "Slow" c'2^"one" d'-1 } \new Lyrics \lyricsto "v" { la la } >>
\markupMap TextScriptEvent.text \markup \box \etc \music
\markupMap text \markup \circle \etc \music
