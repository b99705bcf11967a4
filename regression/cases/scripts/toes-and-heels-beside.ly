\version "2.26.0"
\header {
  texidoc = "Toe and heel signs of either foot stand by their style; a script with a side axis of X
    stands beside its head, clear of accidentals and dots."
}
{
  \clef bass c4\ltoe d\rheel e\lheel\ltoe f\rtoe |
  \set toeHeelStyle = #'below c4\ltoe d\rheel e\lheel f\rtoe |
  \set toeHeelStyle = #'circleheels c4\ltoe d\rheel e\lheel f\rtoe |
  \clef treble gis'4.\bachschleifer a'8\bachschleifer( <b' dis''\bachschleifer>2)
}
