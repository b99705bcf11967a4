\version "2.24.0"
\header {
  texidoc = "Each head of a range leads to its accidental, so a callback can colour that."
}
\new Staff \with {
  \consists Ambitus_engraver
  \override AmbitusNoteHead.after-line-breaking =
    #(lambda (head)
       (let ((accidental (ly:grob-object head 'accidental-grob)))
         (format #t "~a\n" (ly:grob-property accidental 'alteration))
         (ly:grob-set-property! accidental 'color blue)))
} { dis'2 ges'' }
