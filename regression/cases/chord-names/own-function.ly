\version "2.24.0"
\header { texidoc = "chordNameFunction may be written in Scheme: this one counts the notes." }
\chords {
  \set chordNameFunction = #(lambda (pitches bass inversion context) (number->string (length pitches)))
  c2 c:7 c:9
}
