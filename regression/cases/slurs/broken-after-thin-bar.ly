\version "2.24.0"
\header {
  texidoc = "After a line break a slur starts right at the clef if a bar line follows that,
    however thin."
}
\paper { ragged-right = ##t }
\defineBarLine "|-both" #'("|" "|" "|")
{ c''2 d''( \bar "|-both" \break e''2 f'') }
