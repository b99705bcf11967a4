\version "2.24.0"
\header { texidoc = "Without allow-span-bar, there is a gap under the middle staff." }
\new StaffGroup <<
  \new Staff { e''1 f'' }
  \new Staff \with { \override BarLine.allow-span-bar = ##f } { c''1 d'' }
  \new Staff { g'1 a' }
>>
