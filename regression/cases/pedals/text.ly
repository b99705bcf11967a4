\version "2.24.0"
\header { texidoc = "The sustaining pedal is pressed, changed and released." }
{ \clef bass d2\sustainOn a e\sustainOff\sustainOn b d1\sustainOff }
