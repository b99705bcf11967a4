\version "2.24.0"
\header { texidoc = "In a choir staff no bar line runs between the staves, so dynamics take no room beside the signatures." }
part = { \dynamicUp \override DynamicText.X-offset = #-3 g'2\ff g' g'1\pp }
\new ChoirStaff << \new Staff \part \new Staff \part >>
