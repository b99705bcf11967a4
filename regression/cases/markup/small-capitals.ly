\version "2.24.0"
\header {
  texidoc = "Lower-case letters become small capitals, also within other commands and with
    accents."
}
\markup \smallCaps { Prélude \bold "in Es" 12 }
