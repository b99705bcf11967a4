\version "2.24.0"
\header { texidoc = "A transformer changes every string within its markup: pots, reward." }
\markup \with-string-transformer #(lambda (layout props s) (string-reverse s)) { stop \bold drawer }
