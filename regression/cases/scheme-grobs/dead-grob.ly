\version "2.24.0"
\header {
  texidoc = "A grob that was killed has no properties and takes none, but keeps its parents."
}
{
  \override Dots.before-line-breaking = #(lambda (dots)
    (ly:grob-suicide! dots)
    (ly:grob-set-property! dots 'font-size 3)
    (format #t "~s\n" (list (grob::is-live? dots) (ly:grob-property dots 'font-size)
                            (ly:grob-property dots 'dot-count) (ly:grob? (ly:grob-parent dots Y)))))
  c'2. d'4
}
