\version "2.24.0"
\header { texidoc = "A string is split at the given character." }
\markup \override #'(split-char . #\/) \column \string-lines "up / down / across"
