\version "2.24.0"
\header { texidoc = "`\\offset` moves each control point of a slur by its own pair, and a pair of numbers by one number." }
{ \offset control-points #'((0 . 0) (0 . 1) (0 . 2) (1 . 0.5)) Slur c''4( d'' e'' f'') \offset positions #-1.5 Beam c''8 d'' e'' f'' g''2 }
