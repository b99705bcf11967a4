\version "2.24.0"
\header { texidoc = "In 2.24 a first clef command is drawn though it names the clef in force; a second is not." }
{ g'1 \clef treble a' \clef treble b' }
