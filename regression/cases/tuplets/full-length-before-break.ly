\version "2.26.0"
\header {
  texidoc = "A bracket that is to reach the next note ends with its line if that note is on the
next, where no piece of it is shown."
}
\paper { ragged-right = ##t }
\relative c'' {
  \time 2/4
  \set tupletFullLength = ##t
  \set tupletFullLengthNote = ##t
  \tuplet 3/2 { c4 d e } \break c2
}
