\version "2.24.0"
\header { texidoc = "Italian names use the syllables, with a space before m." }
\chords { \italianChords d2:m g:7 fis:m bes/d }
