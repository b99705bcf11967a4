\version "2.24.0"
\header { texidoc = "With chordNameLowercaseMinor, minor chords have a small letter and no m." }
\chords { \set chordNameLowercaseMinor = ##t e2:m e fis:m7 b:dim a:m/c }
