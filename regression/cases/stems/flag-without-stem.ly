\version "2.24.0"
\header { texidoc = "A flag whose stem is omitted starts from the middle line." }
\relative c'' { \autoBeamOff \omit Stem g8 d'16 r }
