\version "2.24.0"
\header {
  texidoc = "A page may use more different letters of one face than one embedded font holds: Latin,
    Greek and Cyrillic all show."
}
#(define (letters from to) (list->string (map integer->char (iota (- to from -1) from))))
\markup \override #'(font-name . "DejaVu Sans") \column {
  #(letters #x21 #x5a) #(letters #x5b #x7e) #(letters #xc0 #xff)
  #(letters #x100 #x12f) #(letters #x3b1 #x3c9) #(letters #x410 #x44f)
}
