\version "2.24.0"
\header { texidoc = "Winged repeat signs point into the repeated music." }
{ c''1 \bar "[|:" d'' \bar ":|][|:" e'' \bar ":|]" }
