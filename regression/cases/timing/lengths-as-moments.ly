\version "2.26.0"
\header {
  texidoc = "A length that is now a number can still be read as a moment under its name with
    AsMoment, with a warning."
}
{
  \applyContext #(lambda (context) ; % expect warning: is deprecated
    (format #t "~s\n" (ly:context-property context 'measureLengthAsMoment)))
  c'1
}
