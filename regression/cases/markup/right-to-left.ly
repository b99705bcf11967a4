\version "2.24.0"
\header { texidoc = "With a reversed text direction, the words of a line run from right to left." }
\markup \override #'(text-direction . -1) \line { one two three }
