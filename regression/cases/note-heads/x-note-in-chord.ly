\version "2.24.0"
\header { texidoc = "One note of a chord can be crossed, and so can a whole passage." }
{ <d' \xNote a' f''>2 \xNote { g'4 a' } b'1 }
