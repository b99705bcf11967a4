\version "2.24.0"
\header { texidoc = "The second slur is pulled up at its right end." }
{ c''4( d'' e'' c'') \shape #'((0 . 0) (0 . 0) (0 . 2) (0 . 2)) Slur c''( d'' e'' c'') }
