\version "2.24.0"
\header {
  texidoc = "In tie-configuration, an entry that is no pair leaves its tie alone, and entries
    beyond the last tie are ignored."
}
{
  \override TieColumn.tie-configuration = #'(#f (3 . 1)) <c' g'>2~ q
  \override TieColumn.tie-configuration = #'((-8 . -1) (2 . 1) (5 . 1)) <c' g'>2~ q
}
