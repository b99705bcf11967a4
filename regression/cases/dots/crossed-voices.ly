\version "2.24.0"
\header { texidoc = "Where crossed voices do not touch, the dots of the lower stem need not pass the other stem." }
\new Staff << { f'4 s <e' g''>2 } \\ { b'4. s8 c''4. s8 } >>
