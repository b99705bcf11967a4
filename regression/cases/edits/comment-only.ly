\version "2.24.0"
\header {
  texidoc = "A new comment costs no layout, and links point at the lines as they now stand."
}
#(ly:set-option 'point-and-click 'note-event)
\paper { ragged-right = ##t }
\relative { %{ a remark %} c''8( d e f) g2 % before the edit: \relative { c''8( d e f) g2
  \break
  a8 g f e d2
}
