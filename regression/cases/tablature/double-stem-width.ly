\version "2.24.0"
\header { texidoc = "The two stems of a half note widen it on both sides." }
\new TabStaff {
  \tabFullNotation
  \override Stem.after-line-breaking =
    #(lambda (stem) (format #t "~,3f\n" (interval-length (ly:grob-property stem 'X-extent))))
  e2 c4
}
