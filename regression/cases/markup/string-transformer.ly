\version "2.24.0"
\header { texidoc = "A transformer changes every string within its markup." }
\markup \with-string-transformer #(lambda (layout props s) (string-reverse s)) { live \bold drum }
