\version "2.24.0"
\header { texidoc = "The line of a range is centred on its lower head." }
\new Staff \with {
  \consists Ambitus_engraver
  \override AmbitusNoteHead.X-offset =
    #(lambda (head) (if (> (ly:grob-property head 'staff-position 0) 0) 0.6 0))
} { d'2 g'' }
