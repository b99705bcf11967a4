\version "2.24.0"
\header { texidoc = "Heads of different widths in one chord all touch the stem." }
{ <e' \tweak font-size #-4 g' c''>4 <d'' \tweak style #'cross f'' a''>2. }
