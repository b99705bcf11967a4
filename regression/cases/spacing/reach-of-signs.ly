\version "2.24.0"
\header {
  texidoc = "For spacing, a key signature and a clef that opens a line reach as far up and down as
    the notes around them, and a bar line at most one space."
}
#(define (report grob)
   (let ((reach (ly:grob-property grob 'extra-spacing-height)))
     (format #t "~a ~,2f ~,2f\n" (grob::name grob) (car reach) (cdr reach))))
watch = #(define-music-function (name) (symbol?)
  #{ \once \override Staff.#name .after-line-breaking = #report #})
\paper { ragged-right = ##t }
{ \watch Clef \clef alto \stemUp c''1 c1 }
{ a'''1 b'1 \watch BarLine b'1 g1 }
{ a'''1 b'1 \watch BarLine \clef treble b'1 }
{ c''''1 g'1 \watch KeySignature \key d \major e'1 c1 }
{ c'''2 \watch Clef \clef bass c,2 }
{ \override Staff.TimeSignature.Y-offset = #1.5 c'''1 \watch TimeSignature \time 2/2 g1 }
