\version "2.24.0"
\header { texidoc = "A rehearsal mark stands above a tempo at the same place." }
{ c''1 \time 2/2 \mark \default \tempo "Presto" e''1 g'' }
