\version "2.24.0"
\header { texidoc = "A property is set on the grobs of one moment: the second head is large." }
{ g'4 \overrideProperty NoteHead.font-size 3 g' g'2 }
