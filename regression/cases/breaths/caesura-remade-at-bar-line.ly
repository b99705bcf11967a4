\version "2.24.0"
\header {
  texidoc = "Where a bar line changes the type of a caesura, the scripts of the usual type are not
    printed."
}
\new Staff \with {
  caesuraType = #'((breath . comma) (scripts . (shortfermata upbow)))
  caesuraTypeTransform = #(at-bar-line-substitute-caesura-type '((scripts . (longfermata))))
} { c''2 \caesura d'' \caesura e''2 \caesura \bar "||" f''2 }
