\version "2.24.0"
\header {
  texidoc = "applyOutput reaches the grobs of its own moment only: the second head is large, and
    the fourth is a cross."
}
setting = #(lambda (name value) (lambda (grob . contexts) (ly:grob-set-property! grob name value)))
{
  c''4 \applyOutput Voice.NoteHead #(setting 'font-size 4) d''
  e'' \applyOutput Voice.NoteHead #(setting 'style 'cross) f'' g''1
}
