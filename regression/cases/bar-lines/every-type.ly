\version "2.24.0"
\header { texidoc = "Each kind of bar line, within a line and between the staves of a group." }
bars = #(make-sequential-music (map (lambda (type) #{ c''4 \bar #type #}) '("|" "." "||" ".|" ".."
  "|.|" "|." ";" "!" "'" "," "k" "-span|" "S" "S-||" ".|:" ":..:" ":|.|:" ":|.:" ":.|.:" "[|:"
  ":|][|:" ":|]" ":|." ":|.S" "S.|:" ":|.S.|:" "|.")))
\new StaffGroup << \new Staff { \cadenzaOn \bars } \new Staff \bars >>
