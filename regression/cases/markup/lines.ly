\version "2.24.0"
\header { texidoc = "Plain, dashed and dotted lines end exactly at their point." }
\markup { \draw-line #'(5 . 2) \draw-dashed-line #'(7.3 . 2) \draw-dotted-line #'(7.3 . 2) }
