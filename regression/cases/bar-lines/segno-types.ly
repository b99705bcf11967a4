\version "2.24.0"
\header { texidoc = "A segno in the staff, alone and between repeat signs." }
{ a'1 \bar "S" b' \bar "S.|:" c'' \bar ":|.S.|:" d'' \bar ":|.S" e'' }
