\version "2.24.0"
\header {
  texidoc = "A glide leads to the next use of its own finger, past other fingers; two may run at
    once, and one may start where another ends."
}
\paper { line-width = 130 ragged-right = ##f }
{
  \set fingeringOrientations = #'(right)
  <e'\glide-1>2 <c''-2> <g'\glide-1> <b'-1>
  <d'\glide-1 b'\glide-3>2 <f''-3> <g'-1> r
}
