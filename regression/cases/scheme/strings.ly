\version "2.24.0"
\header { texidoc = "Strings are split, capitalized and joined: Allegro Ma Non Troppo." }
\markup #(string-join (map string-capitalize (string-split "allegro-ma-non-troppo" #\-)))
