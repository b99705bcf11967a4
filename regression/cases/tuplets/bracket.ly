\version "2.24.0"
\header { texidoc = "Unbeamed tuplets get a bracket on the side of their stems." }
{ \tuplet 3/2 { f'4 f' f' } \tuplet 3/2 { e'' e'' e'' } }
