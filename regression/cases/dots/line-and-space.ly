\version "2.24.0"
\header { texidoc = "The dot of a note in a space stays level; that of a note on a line moves up." }
{ \time 3/4 f'2. g'2. c'2. }
