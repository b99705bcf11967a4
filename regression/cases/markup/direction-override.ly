\version "2.24.0"
\header { texidoc = "Text between a right-to-left override and its end is printed backward: pots." }
\markup #(string-append (string #\x202e) "stop" (string #\x202c))
