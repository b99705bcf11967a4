\version "2.24.0"
\header {
  texidoc = "The basic properties of a grob list its overrides before its defaults, and a real
    keeps its kind when it is read."
}
report = \override Stem.after-line-breaking = #(lambda (stem)
  (format #t "~s ~s\n"
          (map cdr (filter (lambda (entry) (eq? (car entry) 'thickness))
                           (ly:grob-basic-properties stem)))
          (ly:grob-property stem 'length-fraction)))
{
  \report c'4
  \override Stem.length-fraction = 1.0 c'
  \override Staff.Stem.thickness = 2.5 c'
  \temporary \override Stem.length-fraction = 1 c' |
  \revert Stem.length-fraction c'2 \revert Stem.length-fraction \tweak Stem.length-fraction 2.0 c'
}
