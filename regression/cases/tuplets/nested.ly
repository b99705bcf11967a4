\version "2.24.0"
\header { texidoc = "An outer bracket clears the inner one and its number." }
{ \tuplet 3/2 { f'2 \tuplet 3/2 { g'4 a' g' } f'2 } }
