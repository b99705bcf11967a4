\version "2.24.0"
\header { texidoc = "A caesura can take another form where it meets a bar line." }
{ \set Score.caesuraType = #'((breath . curvedcaesura))
  \set Score.caesuraTypeTransform = #(at-bar-line-substitute-caesura-type '((scripts . (fermata))))
  c''2 \caesura d'' \caesura e''1 }
