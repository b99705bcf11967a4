\version "2.24.0"
\header { texidoc = "Fingers beside a chord stand in a column that keeps them apart, on either side." }
{ \set fingeringOrientations = #'(left) <c'-1 d'-2 e'-3 f'-4>2 <cis'-1 e'-2 gis'-5>
  \set fingeringOrientations = #'(right) <c''-1 e''-2 g''-3>2 <a'-1 b'-2> }
