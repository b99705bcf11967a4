\version "2.24.0"
\header { texidoc = "One book's files take the name that it gives, and another's a suffix." }
\book { \bookOutputName "flute" \score { { d''1 } \layout { } \midi { } } }
\book { \bookOutputSuffix "bass" { \clef bass d1 } }
