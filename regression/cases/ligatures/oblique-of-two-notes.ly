\version "2.24.0"
\header {
  texidoc = "The second note of a ligature may form an oblique with the first, though the melody
    rises."
}
\new PetrucciVoice { \[ f'\breve \once \override NoteHead.ligature-flexa = ##t c''\breve \] }
