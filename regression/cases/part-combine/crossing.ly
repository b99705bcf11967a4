\version "2.24.0"
\header { texidoc = "Where the second part rises above the first, each has its own stem." }
\partCombine \relative { a'4 g f e } \relative { f'4 g a b }
