\version "2.24.0"
\header { texidoc = "A beam over just the tuplet takes the place of the bracket." }
{ \tuplet 3/2 { f'8 g' a' } \tuplet 5/4 { e''16 d'' c'' d'' e'' } r2 }
