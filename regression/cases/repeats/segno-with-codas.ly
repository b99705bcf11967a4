\version "2.24.0"
\header { texidoc = "The alternatives of a segno repeat have coda marks in place of brackets." }
{ d'1 \repeat segno 2 { f'1 \alternative { \volta 1 { a'1 a' } \volta 2 { d''1 } } } }
