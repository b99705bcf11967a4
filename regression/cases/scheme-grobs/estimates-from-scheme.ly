\version "2.24.0"
\header {
  texidoc = "An unpure-pure container gives its second part as the estimate, and its first without
    one; a built-in callback called with two columns gives its estimate."
}
#(define (height-of range) (lambda (grob . columns) range))
report = \override NoteHead.before-line-breaking = #(lambda (head)
  (format #t "~s ~s\n" (ly:grob-pure-property head 'Y-extent 0 9)
          (ly:grob-property head 'Y-extent)))
{
  \report
  \tweak Y-extent #(ly:make-unpure-pure-container (height-of '(-1.5 . 1.5))
                                                  (height-of '(-2.5 . 3.5))) c''4
  \tweak Y-extent #(ly:make-unpure-pure-container (lambda (grob) '(-0.5 . 2.5))) c''
  \tweak Y-extent #(ly:make-unpure-pure-container '(-0.5 . 0.75) '(-1.25 . 0.5)) c''
  \once \override NoteHead.Y-extent =
    #(grob-transformer 'Y-extent (lambda (grob beneath) (interval-widen '(0 . 1) 0.25)))
  c''
}
