\version "2.24.0"
\header { texidoc = "The six quavers share a beam, though the first ending starts at the fifth." }
\fixed c' { \time 3/4 \repeat volta 2 { c2. | d8 e f g } \alternative { { a b } { f e } } c2. }
