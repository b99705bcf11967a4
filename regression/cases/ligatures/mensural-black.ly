\version "2.24.0"
\header { texidoc = "In the black style the squares and the oblique are filled." }
\new PetrucciVoice {
  \override NoteHead.style = #'blackpetrucci
  \[ g'\breve c'' a' \] \[ f' a'\longa \]
}
