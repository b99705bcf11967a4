\version "2.24.0"
\header { texidoc = "The outer ties of a chord curve outward." }
{ <e' g' b'>2~ q <c'' e'' g''>~ q }
