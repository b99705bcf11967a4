\version "2.24.0"
\header { texidoc = "Each style gives the same two bars its own accidentals." }
phrase = { \key d \major fis'8 f' f'' f' gis' gis' g'' gis' | f'4 g' fis'' gis' }
#(for-each (lambda (style) (add-score #{ \score { \new Staff \with { instrumentName = \markup
  \tiny #(symbol->string style) } { \accidentalStyle #(list style) \phrase } \layout { indent = 50
  } } #}))
  '(modern modern-cautionary neo-modern neo-modern-cautionary dodecaphonic dodecaphonic-no-repeat
  dodecaphonic-first teaching no-reset forget))
