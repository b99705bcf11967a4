\version "2.24.0"
\header { texidoc = "Between the staves, repeat signs have their lines but not their dots." }
\new PianoStaff << { c''1 \bar ".|:" d'' \bar ":..:" e'' \bar ":|." } { e'1 f' g' } >>
