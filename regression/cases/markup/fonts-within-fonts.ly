\version "2.26.0"
\header { texidoc = "An override of fonts changes only the families that it names." }
\markup \override #'(fonts . ((serif . "DejaVu Serif") (typewriter . "DejaVu Sans")))
  \override #'(fonts . ((sans . "DejaVu Sans Mono")))
  { serif \sans monospaced \typewriter sans }
