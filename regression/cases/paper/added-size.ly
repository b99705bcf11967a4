\version "2.24.0"
\header { texidoc = "A size that the file adds to the list can be named." }
#(set! paper-alist (cons '("card" . (cons (* 95 mm) (* 60 mm))) paper-alist))
\paper {
  #(set-paper-size "card")
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
