\version "2.26.0"
\header {
  texidoc = "An old name of a property still works, with one warning, and a length reads as a
    number."
}
{
  \set Timing.baseMoment = #(ly:make-moment 1/8) % expect warning: is deprecated
  \set Timing.baseMoment = #(ly:make-moment 1/2)
  \applyContext #(lambda (context)
    (format #t "~s ~s\n" (ly:context-property context 'beatBase)
            (ly:context-property context 'measureLength)))
  c'1
}
#(format #t "~s\n"
         (map (lambda (name) (unspecified-music? (make-music name))) '(Music Event RestEvent)))
