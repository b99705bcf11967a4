\version "2.26.0"
\header {
  texidoc = "An inner override of fonts keeps the families that the outer one has set, and passes
    over entries that name none."
}
\markup \override #'(fonts . ((serif . "DejaVu Serif") (typewriter . "DejaVu Sans")))
  \override #'(fonts . ((sans . "DejaVu Sans Mono") (typewriter . 3) ("serif" . "Arimo") stray))
  { serif \sans monospaced \typewriter sans }
