\version "2.24.0"
\header {
  texidoc = "A bar line is drawn anew when only its definition has changed."
}
\paper { ragged-right = ##t }
\defineBarLine "|.|-own" #'(".|" "" "") % before the edit: \defineBarLine "|.|-own" #'("|" "" "")
\relative { c''8( d e f) g2 \bar "|.|-own" \break a8 g f e d2 }
