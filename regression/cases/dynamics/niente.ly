\version "2.24.0"
\header { texidoc = "Circled tips mark silence; two of them share one circle." }
\paper { line-width = 100\mm ragged-right = ##f }
{ \override Hairpin.circled-tip = ##t g'1\< a'2\> b'\< a' g'\! }
