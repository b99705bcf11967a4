\version "2.24.0"
\header { texidoc = "Circled tips mark silence; two of them share one circle." }
{ \override Hairpin.circled-tip = ##t g'2\< a'\> b'\< a' g' g'\! }
