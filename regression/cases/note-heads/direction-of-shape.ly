\version "2.26.0"
\header {
  texidoc = "A shape note takes the form for its own direction if it has one, and otherwise that
    for its stem."
}
{
  \aikenHeads \stemUp f'4 \tweak direction #DOWN f' \stemDown f'' \tweak direction #UP f''
}
