\version "2.24.0"
\header { texidoc = "Superscripts and subscripts leave the baseline, small or at full size." }
\markup \concat { 2 \super nd " V" \sub 7 " I" \normal-size-super 6 \normal-size-sub 4 }
