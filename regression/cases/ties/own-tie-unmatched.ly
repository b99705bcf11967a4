\version "2.24.0"
\header {
  texidoc = "A tie on one head warns if that note does not come next, though the tie of its
    neighbour is made."
}
{
  % expect warning: unterminated tie
  <c'~ g'~>2 <c' a'>
  <c' g'>2~ <c' a'>
}
