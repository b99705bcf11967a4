\version "2.24.0"
\header { texidoc = "Heads with different dots can be shared." }
\new Staff { \mergeDifferentlyDottedOn << { a'4. s8 a'4 s } \\ { a'4 s a'4. s8 } >> }
