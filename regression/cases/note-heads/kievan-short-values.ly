\version "2.24.0"
\header {
  texidoc = "Kievan notes that are shorter than a quaver have the head of a quaver, and only
    beamed quavers take the head of a crotchet."
}
#(define (report head) (format #t "~a " (ly:grob-property head 'duration-log)))
\new KievanVoice { \override NoteHead.after-line-breaking = #report c'4 d'8 e'16 f'8[ g'] }
