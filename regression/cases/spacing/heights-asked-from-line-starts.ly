\version "2.24.0"
\header {
  texidoc = "A foreseen height or place is asked for only from a column at which a line may start,
    which has an even rank."
}
#(define starts '())
#(define (watched unpure pure)
   (ly:make-unpure-pure-container unpure
     (lambda (grob start end) (set! starts (cons start starts)) (pure grob start end))))
#(define (plain callback) (watched callback (lambda (grob start end) (callback grob))))
#(define (zero grob) 0)
#(define (report layout pages) (display (and (pair? starts) (every even? starts))))
\paper { page-post-process = #report }
\new Staff \with {
  \override NoteHead.Y-offset = #(plain ly:staff-symbol-referencer::callback)
  \override Accidental.Y-offset = #(plain zero)
  \override Stem.Y-offset = #(plain zero)
  \override Stem.Y-extent = #(watched ly:stem::height ly:stem::pure-height)
  \override Rest.Y-extent = #(watched ly:rest::height ly:rest::pure-height)
  \override StaffSymbol.Y-extent = #(plain ly:staff-symbol::height)
  \override TimeSignature.Y-offset = #(plain zero)
  \override Clef.Y-extent = #(plain ly:grob::stencil-height)
  \override Accidental.Y-extent = #(plain ly:grob::stencil-height)
} {
  \key g \major gis'4 d'' << { r4 ees'' } \\ { b'2 } >>
  ges'1
}
