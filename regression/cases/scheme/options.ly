\version "2.24.0"
\header { texidoc = "An option that the file sets can be read back: the text reads 144." }
#(ly:set-option 'max-markup-depth 144)
\markup #(number->string (ly:get-option 'max-markup-depth))
