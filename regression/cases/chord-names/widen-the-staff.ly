\version "2.24.0"
\header { texidoc = "Long names push short notes apart, and never touch." }
<< \chords { ees8:m7.5-.9-/bes aes:13.11+ des:maj9 ges:7sus4 } { g'8 a' b' c'' } >>
