\version "2.24.0"
\header { texidoc = "With positions, the shape whose ends are nearest to them is taken." }
{ \override Slur.positions = #'(4 . 3) c''4( d'' e'' d'') }
