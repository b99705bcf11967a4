\version "2.24.0"
\header {
  texidoc = "Functions that take music apart and put it together again give the notes that they should."
}
{
  \applyMusic #(lambda (music) (make-sequential-music (reverse (ly:music-property music
  'elements)))) { c'4 d' e' f' } \withMusicProperty #'force-accidental ##t g' \void { a b }
  \chordRepeats { <c' e'>4 q } \eventChords g'4-. \styledNoteHeads #'cross #'NoteHead { a'2 b' }
}
