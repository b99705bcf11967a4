\version "2.24.0"
\header {
  texidoc = "A dynamic under a low note sets the staves so far apart that the beam between them
makes a knee. In the second score, which has no dynamic, it does not."
}
piece = #(define-music-function (low) (ly:music?) #{
  \new PianoStaff <<
    \new Staff = up {
      \time 3/4 \voiceTwo b'8[ \change Staff = down \oneVoice d'] \change Staff = up #low
    }
    \new Staff = down { \clef bass s2. }
  >>
#})
\piece g2\p
\piece g2
