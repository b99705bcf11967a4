\version "2.24.0"
\header { texidoc = "Every kind of mark keeps its own distance from a high note or a text below it." }
high = { c''2 e'''2^"text" }
{ \high \segnoMark \default e'''2 \codaMark \default e'''^"text" \mark \default e'''
  \textMark "mark" e'''^"text"
  \sectionLabel "Label" e''' \tempo "Tempo" e'''^"text" \jump "Jump" f1_"text" \textEndMark "end" }
