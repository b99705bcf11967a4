\version "2.26.0"
\header { texidoc = "A first clef command that names the clef in force draws nothing." }
{ g'1 \clef treble a' \clef alto b }
