\version "2.24.0"
\header { texidoc = "A small global staff size shrinks music and titles, but not the margins." }
#(set-global-staff-size 13)
\paper {
  #(set-paper-size "a7")
}
\header { title = "Small" }
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
