\version "2.24.0"
\header { texidoc = "The stem rises from the tip of a mensural lozenge, not from its side." }
{ \override NoteHead.style = #'petrucci f'1 g'2 a'4 e'' }
