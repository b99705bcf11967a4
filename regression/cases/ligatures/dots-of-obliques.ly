\version "2.24.0"
\header {
  texidoc = "The first dot of an oblique stands under the stroke if that rises, and over it if it
    falls."
}
oblique = \once \override NoteHead.ligature-flexa = ##t
\new PetrucciVoice {
  \[ f'\breve. \oblique c''\breve \] \[ g'\breve. \oblique b'\breve \]
  \[ c''\breve. g'\breve \] \[ d''\breve. a'\breve \]
}
