\version "2.24.0"
\header { texidoc = "A line that starts within a bar may show its number in parentheses." }
\paper { ragged-right = ##t }
{ \set Score.barNumberVisibility = #first-bar-number-invisible b'1 a'2 \bar "" \break g'2 }
