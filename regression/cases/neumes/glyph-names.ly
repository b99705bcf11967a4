\version "2.24.0"
\header { texidoc = "Each head of a neume names the glyph that it is drawn with." }
\include "gregorian.ly"
\new VaticanaVoice {
  \override NoteHead.after-line-breaking =
    #(lambda (head) (format #t "~a\n" (ly:grob-property head 'glyph-name)))
  \[ g \pes b \] \[ \virga c' \inclinatum b \]
}
