\version "2.24.0"
\header { texidoc = "Margins that contradict the line width give way to the usual ones." }
\paper { % expect warning: margins do not fit
  #(set-paper-size "a6")
  left-margin = 30\mm
  right-margin = 30\mm
  line-width = 90\mm
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
