\version "2.24.0"
\header { texidoc = "The two heads of a unison stand on both sides of the stem." }
{ <g' g'>2 <e'' e''>4 <f' a' a'> }
