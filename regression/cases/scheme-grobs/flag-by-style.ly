\version "2.24.0"
\header {
  texidoc = "Flags that Scheme picks by style: plain, mensural with a fixed form, then by stem's end."
}

notes = { g'8 g'16 g'32 d''8 d''16 d''32 }

{
  \autoBeamOff \cadenzaOn
  \override Flag.stencil = #(lambda (flag) (create-glyph-flag "" "" flag))
  \notes \bar "|"
  \override Flag.stencil = #(lambda (flag) (create-glyph-flag "mensural" "1" flag))
  \notes \bar "|"
  \override Flag.stencil = #mensural-flag
  \notes
}
