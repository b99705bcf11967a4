\version "2.24.0"
\header {
  texidoc = "Fingerings beside a chord line up only where their heads are near in width; others keep their own distance."
}
{
  \set fingeringOrientations = #'(left) <c'-1 e'-2 g'-3>4 <cis'-1 e'-2 bes'-5>
  <d'-1 e'-2 fis'-3 a'-5> <\tweak font-size #-2 e''-1 \tweak font-size #2 a''-4>
  \set fingeringOrientations = #'(right) <d'-1 e'-2 a'-4>2. <d''-1 e''-2 f''-3>4
}
