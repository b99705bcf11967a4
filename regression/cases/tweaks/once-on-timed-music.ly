\version "2.24.0"
\header {
  texidoc = "once is refused for music that takes time, unless something in it is tweaked."
}
{
  \once c''2 % expect warning: Cannot apply \once to timed music
  \once \tweak font-size #-3 d''2
  \once { \tweak font-size #-3 e''2 \tweak font-size #3 f'' }
}
