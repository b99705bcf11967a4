\version "2.24.0"
\header { texidoc = "A slur lies under notes whose stems point up, and over any others." }
{ e'4( f' g' a') | c''( d'' e'' f'') | g'( d'' a' e'') }
