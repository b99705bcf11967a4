\version "2.24.0"
\header { texidoc = "A slur joins the outer heads of two chords." }
{ <c' e' g'>2( <d' f' a'>) <c'' e'' g''>( <b' d'' f''>) }
