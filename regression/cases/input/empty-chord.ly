\version "2.24.0"
\header { texidoc = "An empty chord takes no time, and carries a dynamic for the music after it." }
tune = { f'4 a' c''2 }
{ <>\mf \tune }
