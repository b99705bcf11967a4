\version "2.26.0"
\header { texidoc = "A short bar line on a Petrucci staff covers the three middle spaces." }
\new PetrucciStaff { g'1 \bar "," a'1 \bar "|" b'1 }
