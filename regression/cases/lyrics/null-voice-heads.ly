\version "2.24.0"
\header {
  texidoc = "The heads of a NullVoice lie on the middle line, and never have ledger lines."
}
\new Staff <<
  { g'2 a' }
  \new NullVoice = "words" \with {
    \override NoteHead.after-line-breaking =
      #(lambda (head) (format #t "~a\n" (ly:grob-property head 'staff-position)))
  } { c'''2 \set squashedPosition = 10 c''' }
  \new Lyrics \lyricsto "words" { A -- men }
>>
