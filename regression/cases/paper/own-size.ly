\version "2.24.0"
\header { texidoc = "A size may be given as two lengths." }
#(set-default-paper-size '(cons (* 9 cm) (* 2.5 in)))
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
