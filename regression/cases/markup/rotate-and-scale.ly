\version "2.24.0"
\header { texidoc = "Text is turned about its centre, stretched and mirrored." }
\markup { \box \rotate #30 turn \scale #'(2 . 1) wide \scale #'(-1 . 1) back }
