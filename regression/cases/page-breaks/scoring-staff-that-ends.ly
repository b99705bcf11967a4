\version "2.24.0"
\header {
  texidoc = "A staff that begins late or ends early counts only on its own lines, and a beam across
    two staves on none. The demerits are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a6") ragged-last-bottom = ##f }
\new PianoStaff <<
  \new Staff = "up" {
    g'1 \break c''8 \change Staff = "down" g \change Staff = "up" e'' c'' r2 \break
    g'2 << a'2 \new Staff { c'2 } >> \break b'1
  }
  \new Staff = "down" { \clef bass c1 s1 }
>>
