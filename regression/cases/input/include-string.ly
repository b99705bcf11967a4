\version "2.24.0"
\header { texidoc = "Text from Scheme is read as if it were included: a rising third." }
{ $(ly:parser-include-string "f'2 a'") }
