\version "2.24.0"
\header {
  texidoc = "A procedure pushes an override and another pops it: only the middle heads are
  diamonds."
}
\new Voice {
  g'4 \applyContext #(lambda (voice) (ly:context-pushpop-property voice 'NoteHead 'style 'harmonic))
  a' b' \applyContext #(lambda (voice) (ly:context-pushpop-property voice 'NoteHead 'style)) c''
}
