\version "2.24.0"
\header {
  texidoc = "Longas, breves, wholes and halves have open heads of their own; quarters and shorter notes share the black one."
}
{ \cadenzaOn a'\longa a'\breve a'1 a'2 a'4 a'8 }
