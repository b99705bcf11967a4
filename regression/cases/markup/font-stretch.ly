\version "2.26.0"
\header { texidoc = "font-stretch chooses the condensed face of a family that has one." }
\markup \override #'(fonts . ((serif . "DejaVu Sans"))) \column {
  "Andante con moto"
  \override #'(font-stretch . condensed) "Andante con moto"
}
