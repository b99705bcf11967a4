\version "2.24.0"
\header { texidoc = "Merging of rests can be switched off for a while." }
\new Staff \with { \consists "Merge_rests_engraver" } <<
  { r2 \set Staff.suspendRestMerging = ##t r2 } \\
  { r2 r2 }
>>
