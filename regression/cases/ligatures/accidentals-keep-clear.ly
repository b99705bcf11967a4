\version "2.24.0"
\header {
  texidoc = "The accidental of a later note of a ligature takes room, so that it keeps clear of the
    note before the ligature."
}
\new PetrucciVoice {
  g'4 a'8 b' \[ d''\breve*1/8 fis'\longa*1/16 \] c''8 \[ fis''\breve*1/8 a'\longa*1/16 \]
}
