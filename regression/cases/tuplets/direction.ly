\version "2.24.0"
\header { texidoc = "A bracket can be put on the side of the heads." }
{ \tupletDown \tuplet 3/2 { f'4 g' a' } \tupletUp \tuplet 3/2 { d'' e'' f'' } }
