\version "2.24.0"
\header {
  texidoc = "A text is made anew when the markup command behind it has changed."
}
\paper { ragged-right = ##t }
word = "dolce" % before the edit: word = "secco"
#(define-markup-command (manner layout props) () (interpret-markup layout props word))
\relative { c''8( d e f) g2 \break a1^\markup \manner \break a8 g f e d2 }
