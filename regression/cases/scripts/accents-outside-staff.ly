\version "2.24.0"
\header { texidoc = "An accent stays outside the staff even for a note in the middle." }
{ a'4-> b'-> c''-> a''-> }
