\version "2.24.0"
\header { texidoc = "Sixth chords, with and without a ninth." }
\chords { f2:6 f:m6 f:6.9 f:m6.9 f:6- f:m6- }
